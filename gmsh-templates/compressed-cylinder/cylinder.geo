// A cylinder pressed between two platens. Lengths are in mm.
//
//     v v top v v
//     +---------+
//     |         |
//     |~~~~~~~~~|    ~ the band that crushes
//     |         |
//     +---------+
//       bottom
//
// Change any number below from the command line, as in --set geometry.height=100.

SetFactory("OpenCASCADE");
DefineConstant[
  diameter = 100,
  height = 200,
  h = 7             // the cell size, the same everywhere, since it may crush anywhere
];

r = diameter / 2;
Cylinder(1) = {0, 0, 0, 0, height, 0, r};

// The names that case.toml refers to, found by position to within e.
e = 1e-4 * height;
Physical Volume("concrete") = {1};
Physical Surface("bottom") = Surface In BoundingBox{-diameter, -e, -diameter, diameter, e, diameter};
Physical Surface("top") = Surface In BoundingBox{-diameter, height - e, -diameter, diameter, height + e, diameter};

Mesh.MeshSizeMin = h;
Mesh.MeshSizeMax = h;

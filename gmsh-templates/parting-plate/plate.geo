// A plate with a notch in each edge, pulled until it parts. Lengths are in mm.
//
//       ^ ^ top ^ ^
//     +-------------+
//     |             |
//     +==~~~~~~~~~==+    ~ the crack, through the ligament
//     |             |
//     +-------------+
//         bottom
//
// Change any number below from the command line, as in --set geometry.notch=50.

SetFactory("OpenCASCADE");
DefineConstant[
  width = 200,
  height = 200,
  notch = 25,       // each notch's depth
  notch_width = 5,
  h = 2,            // the cell size along the crack: at most half of model.radius
  hc = 12,          // the cell size elsewhere
  band = 20         // how far the finely meshed zone reaches above and below the notches
];

// The plate less two slots, centred on the origin.
x = width / 2;
y = height / 2;
Rectangle(1) = {-x, -y, 0, width, height};
Rectangle(2) = {-x, -notch_width / 2, 0, notch, notch_width};
Rectangle(3) = {x - notch, -notch_width / 2, 0, notch, notch_width};
BooleanDifference(4) = { Surface{1}; Delete; }{ Surface{2, 3}; Delete; };

// The names that case.toml refers to, found by position to within e.
e = 1e-4 * height;
Physical Surface("concrete") = {4};
Physical Curve("bottom") = Curve In BoundingBox{-x - e, -y - e, -e, x + e, -y + e, e};
Physical Curve("top") = Curve In BoundingBox{-x - e, y - e, -e, x + e, y + e, e};

// Fine cells in a strip through both notches.
Field[1] = Box;
Field[1].VIn = h;
Field[1].VOut = hc;
Field[1].XMin = -x;
Field[1].XMax = x;
Field[1].YMin = -band;
Field[1].YMax = band;
Field[1].ZMin = -1;
Field[1].ZMax = 1;
Field[1].Thickness = 30;
Background Field = 1;
Mesh.MeshSizeExtendFromBoundary = 0;
Mesh.MeshSizeFromPoints = 0;

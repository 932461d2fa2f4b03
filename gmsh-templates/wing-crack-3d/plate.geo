// A rock plate with an inclined flaw through its thickness, in uniaxial compression. Lengths are in mm.
//
//     v v v  top  v v v
//     +---------------+
//     |         :     |
//     |        /      |    : the wing cracks
//     |      /  flaw  |
//     |     :         |
//     +---------------+
//    pin   bottom
//
// Change any number below from the command line, as in --set geometry.angle=30.

SetFactory("OpenCASCADE");
DefineConstant[
  width = 100,
  height = 100,
  thickness = 10,
  flaw = 20,        // the flaw's length
  flaw_width = 0.5,
  angle = 45,       // of the flaw to the horizontal, in degrees
  h = 0.2,          // the cell size along the cracks: at most half of model.radius
  hc = 10,          // the cell size elsewhere
  reach = 10,       // how far the finely meshed zones reach beyond the tips
  band = 3.5        // half their width
];

// The plate less a slot with round ends, centred on the origin.
Rectangle(1) = {-width / 2, -height / 2, 0, width, height};
Rectangle(2) = {-flaw / 2, -flaw_width / 2, 0, flaw, flaw_width, 0.48 * flaw_width};
Rotate {{0, 0, 1}, {0, 0, 0}, angle * Pi / 180} { Surface{2}; }
BooleanDifference(3) = { Surface{1}; Delete; }{ Surface{2}; Delete; };
Extrude {0, 0, thickness} { Surface{3}; }

// The names that case.toml refers to, found by position to within e.
e = 1e-4 * height;
x = width / 2;
y = height / 2;
Physical Volume("rock") = Volume{:};
Physical Surface("bottom") = Surface In BoundingBox{-x - e, -y - e, -e, x + e, -y + e, thickness + e};
Physical Surface("top") = Surface In BoundingBox{-x - e, y - e, -e, x + e, y + e, thickness + e};
Physical Point("pin") = Point In BoundingBox{-x - e, -y - e, -e, -x + e, -y + e, e};
Physical Point("guide") = Point In BoundingBox{x - e, -y - e, -e, x + e, -y + e, e};

// Fine cells in a box at each tip, along the load.
tip_x = flaw / 2 * Cos(angle * Pi / 180);
tip_y = flaw / 2 * Sin(angle * Pi / 180);
For i In {1:2}
  side = 3 - 2 * i;
  Field[i] = Box;
  Field[i].VIn = h;
  Field[i].VOut = hc;
  Field[i].XMin = side * (tip_x - 1.5) - band;
  Field[i].XMax = side * (tip_x - 1.5) + band;
  Field[i].YMin = side * (tip_y + (reach - 3) / 2) - (reach + 3) / 2;
  Field[i].YMax = side * (tip_y + (reach - 3) / 2) + (reach + 3) / 2;
  Field[i].ZMin = -1;
  Field[i].ZMax = thickness + 1;
  Field[i].Thickness = 15;
EndFor
Field[3] = Min;
Field[3].FieldsList = {1, 2};
Background Field = 3;
Mesh.MeshSizeExtendFromBoundary = 0;
Mesh.MeshSizeFromPoints = 0;

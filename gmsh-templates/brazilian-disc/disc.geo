// A Brazilian disc with an inclined flaw, pressed between two flats. Lengths are in mm.
//
//          v top v
//        .--------.
//      /         :  \
//     |        /     |    : the cracks
//     |      /  flaw |
//      \    :       /
//        '--------'
//          bottom
//
// Change any number below from the command line, as in --set geometry.angle=30.

SetFactory("OpenCASCADE");
DefineConstant[
  diameter = 100,
  flat = 15,        // the angle that each flat takes up, in degrees
  flaw = 30,        // the flaw's length
  flaw_width = 1,
  angle = 45,       // of the flaw to the horizontal, in degrees
  h = 0.6,          // the cell size along the cracks: at most half of model.radius
  hc = 6,           // the cell size elsewhere
  band = 5.3        // half the width of the finely meshed zones
];

r = diameter / 2;
y = r * Cos(flat / 2 * Pi / 180);  // the height of the flats

// The disc, cut off at the flats, less a slot. It is centred on the origin.
Disk(1) = {0, 0, 0, r};
Rectangle(2) = {-diameter, -y, 0, 2 * diameter, 2 * y};
BooleanIntersection(3) = { Surface{1}; Delete; }{ Surface{2}; Delete; };
Rectangle(4) = {-flaw / 2, -flaw_width / 2, 0, flaw, flaw_width};
Rotate {{0, 0, 1}, {0, 0, 0}, angle * Pi / 180} { Surface{4}; }
BooleanDifference(5) = { Surface{3}; Delete; }{ Surface{4}; Delete; };

// The names that case.toml refers to, found by position to within e.
e = 1e-4 * diameter;
Physical Surface("rock") = {5};
Physical Curve("bottom") = Curve In BoundingBox{-r, -y - e, -e, r, -y + e, e};
Physical Curve("top") = Curve In BoundingBox{-r, y - e, -e, r, y + e, e};

// Fine cells in a box from each tip to the nearer flat.
tip_x = flaw / 2 * Cos(angle * Pi / 180);
tip_y = flaw / 2 * Sin(angle * Pi / 180);
For i In {1:2}
  side = 3 - 2 * i;
  Field[i] = Box;
  Field[i].VIn = h;
  Field[i].VOut = hc;
  Field[i].XMin = side * 0.75 * tip_x - band;
  Field[i].XMax = side * 0.75 * tip_x + band;
  Field[i].YMin = side * (r + tip_y - 2.6) / 2 - (r - tip_y + 2.6) / 2;
  Field[i].YMax = side * (r + tip_y - 2.6) / 2 + (r - tip_y + 2.6) / 2;
  Field[i].ZMin = -1;
  Field[i].ZMax = 1;
  Field[i].Thickness = 12;
EndFor
Field[3] = Min;
Field[3].FieldsList = {1, 2};
Background Field = 3;
Mesh.MeshSizeExtendFromBoundary = 0;
Mesh.MeshSizeFromPoints = 0;

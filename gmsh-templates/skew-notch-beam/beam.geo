// A beam in three-point bending whose notch is skew to its axis, so that the crack twists. Lengths are in mm.
//
//     From the side:        | load              From below:
//     +---------------------v---------------------+     +----------------/----------------+
//     |                   +---+  notch            |     |              /  skew            |  width
//     +-------------------+---+-------------------+     +------------/--------------------+
//     ^ left                                right ^
//
// Change any number below from the command line, as in --set geometry.skew=30.

SetFactory("OpenCASCADE");
DefineConstant[
  span = 240,       // between the supports
  depth = 60,
  width = 30,
  notch = 20,       // the notch's depth
  notch_width = 2,
  skew = 45,        // the notch's turn about the vertical, in degrees; 0 is square to the beam
  load_width = 6,   // the strip that is pushed down
  h = 1.5,          // the cell size along the crack: at most half of model.radius
  hc = 15,          // the cell size elsewhere
  band = 4          // how far the finely meshed zone reaches beyond the notch's ends
];

x = span / 2;
z = width / 2;
turn = skew * Pi / 180;

// The beam less the notch. The origin is at the middle of its underside.
Box(1) = {-x, 0, -z, span, depth, width};
Box(2) = {-notch_width / 2, -1, -x, notch_width, notch + 1, span};
Rotate {{0, 1, 0}, {0, 0, 0}, turn} { Volume{2}; }
BooleanDifference(3) = { Volume{1}; Delete; }{ Volume{2}; Delete; };

// The loaded strip, cut into the top face.
Rectangle(100) = {-load_width / 2, -z, 0, load_width, width};
Rotate {{1, 0, 0}, {0, 0, 0}, Pi / 2} { Surface{100}; }
Translate {0, depth, 0} { Surface{100}; }
BooleanFragments{ Volume{3}; Delete; }{ Surface{100}; Delete; }

// The names that case.toml refers to, found by position to within e.
e = 1e-4 * depth;
Physical Volume("concrete") = Volume{:};
Physical Curve("left") = Curve In BoundingBox{-x - e, -e, -z - e, -x + e, e, z + e};
Physical Curve("right") = Curve In BoundingBox{x - e, -e, -z - e, x + e, e, z + e};
Physical Surface("load") =
  Surface In BoundingBox{-load_width / 2 - e, depth - e, -z - e, load_width / 2 + e, depth + e, z + e};

// Fine cells in a box over the whole notch, growing to hc within 25 mm of it.
Field[1] = Box;
Field[1].VIn = h;
Field[1].VOut = hc;
Field[1].XMin = -z * Fabs(Tan(turn)) - band;
Field[1].XMax = z * Fabs(Tan(turn)) + band;
Field[1].YMin = notch - 3;
Field[1].YMax = depth + 1;
Field[1].ZMin = -z - 1;
Field[1].ZMax = z + 1;
Field[1].Thickness = 25;
Background Field = 1;
Mesh.MeshSizeExtendFromBoundary = 0;
Mesh.MeshSizeFromPoints = 0;

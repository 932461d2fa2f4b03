// A Brazilian disc with no flaw, pressed on two strips. Lengths are in mm.
//
//          v top v
//        .--------.
//      /     :      \
//     |  o   :   o   |    : the crack
//     |      :       |    o the gauge's ends
//      \     :      /
//        '--------'
//          bottom
//
// Change any number below from the command line, as in --set geometry.strip=24.

DefineConstant[ diameter = 150 ];
DefineConstant[
  strip = 0.1 * diameter,  // the width of each loaded flat
  h = 2,                   // the cell size along the crack: at most half of model.radius
  hc = diameter / 15,      // the cell size elsewhere
  band = 0.12 * diameter   // half the width of the finely meshed zone
];

r = diameter / 2;
x = strip / 2;
y = Sqrt(r^2 - x^2);       // the height of the flats

// The outline, anticlockwise from the bottom flat's left end. The disc is centred on the origin.
Point(1) = {-x, -y, 0};
Point(2) = {x, -y, 0};
Point(3) = {r, 0, 0};
Point(4) = {x, y, 0};
Point(5) = {-x, y, 0};
Point(6) = {-r, 0, 0};
Point(7) = {0, 0, 0};
Line(1) = {1, 2};
Circle(2) = {2, 7, 3};
Circle(3) = {3, 7, 4};
Line(4) = {4, 5};
Circle(5) = {5, 7, 6};
Circle(6) = {6, 7, 1};
Curve Loop(1) = {1:6};
Plane Surface(1) = {1};

// The gauge spans the middle half of the diameter.
Point(8) = {-r / 2, 0, 0};
Point(9) = {r / 2, 0, 0};
Point{8, 9} In Surface{1};

// The names that case.toml refers to.
Physical Surface("concrete") = {1};
Physical Curve("bottom") = {1};
Physical Curve("top") = {4};
Physical Point("left") = {8};
Physical Point("right") = {9};

// Fine cells along the loaded diameter.
Field[1] = Box;
Field[1].VIn = h;
Field[1].VOut = hc;
Field[1].XMin = -band;
Field[1].XMax = band;
Field[1].YMin = -r;
Field[1].YMax = r;
Field[1].ZMin = -1;
Field[1].ZMax = 1;
Field[1].Thickness = r / 2;
Background Field = 1;
Mesh.MeshSizeExtendFromBoundary = 0;
Mesh.MeshSizeFromPoints = 0;

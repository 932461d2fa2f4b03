// A plate with a notch in each edge, pulled apart between glued platens. Lengths are in mm.
//
//      ^ ^ top ^ ^
//     +-----------+
//     |           |
//     |      . .==+   the right notch is higher by offset
//     +==. .'     |
//     |           |
//     +-----------+
//        bottom
//
// Change any number below from the command line, as in --set geometry.offset=10.

DefineConstant[
  width = 60,
  height = 120,
  notch = 10,       // each notch's depth
  notch_width = 2,
  offset = 0,       // between the notches, along the load
  h = 1,            // the cell size along the crack: at most half of model.radius
  hc = 8,           // the cell size elsewhere
  band = 8          // how far the finely meshed zone reaches above and below the notches
];

x = width / 2;
y = height / 2;

// The outline, anticlockwise from the bottom left corner. The origin is at the centre.
Point(1) = {-x, -y, 0};
Point(2) = {x, -y, 0};
Point(3) = {x, (offset - notch_width) / 2, 0};
Point(4) = {x - notch, (offset - notch_width) / 2, 0};
Point(5) = {x - notch, (offset + notch_width) / 2, 0};
Point(6) = {x, (offset + notch_width) / 2, 0};
Point(7) = {x, y, 0};
Point(8) = {-x, y, 0};
Point(9) = {-x, (-offset + notch_width) / 2, 0};
Point(10) = {-x + notch, (-offset + notch_width) / 2, 0};
Point(11) = {-x + notch, (-offset - notch_width) / 2, 0};
Point(12) = {-x, (-offset - notch_width) / 2, 0};
For i In {1:11}
  Line(i) = {i, i + 1};
EndFor
Line(12) = {12, 1};
Curve Loop(1) = {1:12};
Plane Surface(1) = {1};

// The names that case.toml refers to.
Physical Surface("concrete") = {1};
Physical Curve("bottom") = {1};
Physical Curve("top") = {7};
Physical Point("below_notches") = {3, 12};
Physical Point("above_notches") = {6, 9};

// Fine cells in a strip through both notches, growing to hc within 30 mm of it.
Field[1] = Box;
Field[1].VIn = h;
Field[1].VOut = hc;
Field[1].XMin = -x;
Field[1].XMax = x;
Field[1].YMin = -Fabs(offset) / 2 - band;
Field[1].YMax = Fabs(offset) / 2 + band;
Field[1].ZMin = -1;
Field[1].ZMax = 1;
Field[1].Thickness = 30;
Background Field = 1;
Mesh.MeshSizeExtendFromBoundary = 0;
Mesh.MeshSizeFromPoints = 0;

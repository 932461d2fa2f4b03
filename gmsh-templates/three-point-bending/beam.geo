// A notched beam in three-point bending. Lengths are in mm.
//
//                        | load
//     +------------------v------------------+
//     |                  :                  |  depth
//     |                 +-+  notch          |
//     +-----------------+ +-----------------+
//     ^ left       mouth_left mouth_right   ^ right
//
// Change any number below from the command line, as in --set geometry.h=1.

DefineConstant[
  span = 450,       // between the supports
  depth = 100,
  notch = 50,       // the notch's depth
  notch_width = 5,
  load_width = 5,   // the strip that is pushed down
  h = 1.5,          // the cell size along the crack: at most half of model.radius
  hc = 16,          // the cell size elsewhere
  band = 10         // half the width of the finely meshed zone
];

mid = span / 2;

// The outline, anticlockwise from the left support.
Point(1) = {0, 0, 0};
Point(2) = {mid - notch_width / 2, 0, 0};
Point(3) = {mid - notch_width / 2, notch, 0};
Point(4) = {mid + notch_width / 2, notch, 0};
Point(5) = {mid + notch_width / 2, 0, 0};
Point(6) = {span, 0, 0};
Point(7) = {span, depth, 0};
Point(8) = {mid + load_width / 2, depth, 0};
Point(9) = {mid - load_width / 2, depth, 0};
Point(10) = {0, depth, 0};
For i In {1:9}
  Line(i) = {i, i + 1};
EndFor
Line(10) = {10, 1};
Curve Loop(1) = {1:10};
Plane Surface(1) = {1};

// The names that case.toml refers to.
Physical Surface("concrete") = {1};
Physical Point("left") = {1};
Physical Point("right") = {6};
Physical Curve("load") = {8};
Physical Point("mouth_left") = {2};
Physical Point("mouth_right") = {5};

// Fine cells in a box over the notch, growing to hc within 30 mm of it.
Field[1] = Box;
Field[1].VIn = h;
Field[1].VOut = hc;
Field[1].XMin = mid - band;
Field[1].XMax = mid + band;
Field[1].YMin = notch - 5;
Field[1].YMax = depth;
Field[1].ZMin = -1;
Field[1].ZMax = 1;
Field[1].Thickness = 30;
Background Field = 1;
Mesh.MeshSizeExtendFromBoundary = 0;
Mesh.MeshSizeFromPoints = 0;

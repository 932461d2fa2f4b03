// A beam of any size in three-point bending, with its notch anywhere between the supports. Lengths are in mm.
//
//                           | load
//     +---------------------v---------------------+
//     |                  .  '                     |  depth
//     |             +-+ '                         |
//     +---^---------+ +-----|-----------------^---+
//        left        |offset|               right
//
// Change any number below from the command line, as in --set geometry.depth=100. The length, the span and the
// notch follow the depth unless they are given too.

DefineConstant[ depth = 50 ];
DefineConstant[
  length = 3.5 * depth,
  span = 2.5 * depth,        // between the supports
  notch = 0.5 * depth,       // the notch's depth
  offset = 0,                // from mid-span to the notch, towards the left support
  notch_width = 2,
  load_width = 0.1 * depth,  // the strip that is pushed down
  h = 1,                     // the cell size along the crack: at most half of model.radius
  hc = depth / 8,            // the cell size elsewhere
  band = 8                   // how far the finely meshed zone reaches beyond the notch and mid-span
];

// The outline, anticlockwise from the bottom left corner. Mid-span is at x = 0.
Point(1) = {-length / 2, 0, 0};
Point(2) = {-span / 2, 0, 0};
Point(3) = {-offset - notch_width / 2, 0, 0};
Point(4) = {-offset - notch_width / 2, notch, 0};
Point(5) = {-offset + notch_width / 2, notch, 0};
Point(6) = {-offset + notch_width / 2, 0, 0};
Point(7) = {span / 2, 0, 0};
Point(8) = {length / 2, 0, 0};
Point(9) = {length / 2, depth, 0};
Point(10) = {load_width / 2, depth, 0};
Point(11) = {-load_width / 2, depth, 0};
Point(12) = {-length / 2, depth, 0};
For i In {1:11}
  Line(i) = {i, i + 1};
EndFor
Line(12) = {12, 1};
Curve Loop(1) = {1:12};
Plane Surface(1) = {1};

// The names that the cases refer to.
Physical Surface("concrete") = {1};
Physical Point("left") = {2};
Physical Point("right") = {7};
Physical Curve("load") = {10};
Physical Point("mouth_left") = {3};
Physical Point("mouth_right") = {6};

// Fine cells from the notch's tip to the load, growing to hc within 30 mm.
Field[1] = Box;
Field[1].VIn = h;
Field[1].VOut = hc;
Field[1].XMin = -(offset + Fabs(offset)) / 2 - band;
Field[1].XMax = -(offset - Fabs(offset)) / 2 + band;
Field[1].YMin = notch - 5;
Field[1].YMax = depth;
Field[1].ZMin = -1;
Field[1].ZMax = 1;
Field[1].Thickness = 30;
Background Field = 1;
Mesh.MeshSizeExtendFromBoundary = 0;
Mesh.MeshSizeFromPoints = 0;

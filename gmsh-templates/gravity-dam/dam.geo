// The section of the Koyna dam, with a notch in its upstream face. Lengths are in m.
//
//     ~~~~~+--+ crest
//          |  |
//     ->   =.  \     = the notch, at the level of the neck
//     -->  | '. \    . the crack
//     ---> |     \
//          +------+
//          / base /
//
// Change any number below from the command line, as in --set geometry.notch=3.85.

DefineConstant[
  height = 103,
  base = 70,          // the widths of the base, the neck and the crest
  neck = 19.25,
  crest = 14.8,
  level = 66.5,       // the height of the neck
  foot = 30,          // the height of the part that is kept elastic
  notch = 1.93,       // the notch's depth
  notch_width = 0.1,
  h = 0.1,            // the cell size along the crack: at most half of model.radius
  hc = 3,             // the cell size elsewhere
  drop = 5            // how far the finely meshed zone reaches below the notch
];

// The outline, anticlockwise from the heel.
Point(1) = {0, 0, 0};
Point(2) = {base, 0, 0};
Point(3) = {base + (neck - base) * foot / level, foot, 0};
Point(4) = {neck, level, 0};
Point(5) = {crest, height, 0};
Point(6) = {0, height, 0};
Point(7) = {0, level + notch_width / 2, 0};
Point(8) = {notch, level + notch_width / 2, 0};
Point(9) = {notch, level - notch_width / 2, 0};
Point(10) = {0, level - notch_width / 2, 0};
Point(11) = {0, foot, 0};
For i In {1:11}
  Line(i) = {i, i % 11 + 1};
EndFor
Line(12) = {3, 11};
Curve Loop(1) = {1, 2, 12, 11};
Plane Surface(1) = {1};
Curve Loop(2) = {3:10, -12};
Plane Surface(2) = {2};

// The names that case.toml refers to. The upstream face has two, one for each of its loads.
Physical Surface("foot") = {1};
Physical Surface("concrete") = {2};
Physical Curve("base") = {1};
Physical Curve("reservoir") = {6, 10, 11};
Physical Curve("flood") = {6, 10, 11};
Physical Point("crest") = {6};
Physical Point("below_notch") = {10};
Physical Point("above_notch") = {7};

// Fine cells across the neck.
Field[1] = Box;
Field[1].VIn = h;
Field[1].VOut = hc;
Field[1].XMin = notch - 1;
Field[1].XMax = 0.75 * neck;
Field[1].YMin = level - drop;
Field[1].YMax = level + 0.8;
Field[1].ZMin = -1;
Field[1].ZMax = 1;
Field[1].Thickness = 10;
Background Field = 1;
Mesh.MeshSizeExtendFromBoundary = 0;
Mesh.MeshSizeFromPoints = 0;

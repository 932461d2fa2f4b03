// A bar with a V-notch in its lower edge, small enough to solve in a moment.
DefineConstant[ h = 1.25 ];
Point(1) = {0, 0, 0, 4 * h};
Point(2) = {14, 0, 0, h};
Point(3) = {15, 3, 0, h};
Point(4) = {16, 0, 0, h};
Point(5) = {30, 0, 0, 4 * h};
Point(6) = {30, 8, 0, 4 * h};
Point(7) = {15, 8, 0, h};
Point(8) = {0, 8, 0, 4 * h};
For i In {1:8}
  Line(i) = {i, i % 8 + 1};
EndFor
Curve Loop(1) = {1:8};
Plane Surface(1) = {1};
Physical Surface("concrete") = {1};
Physical Curve("left") = {8};
Physical Curve("right") = {5};

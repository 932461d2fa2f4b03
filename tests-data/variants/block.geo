// The notched bar with a steel end and a joint above the notch. With t > 0 it is a solid of that thickness.
DefineConstant[ h = 1.5, t = 0 ];
Point(1) = {0, 0, 0, 3 * h};
Point(2) = {14, 0, 0, h};
Point(3) = {15, 2, 0, h};
Point(4) = {16, 0, 0, h};
Point(5) = {26, 0, 0, 3 * h};
Point(6) = {26, 8, 0, 3 * h};
Point(7) = {15, 8, 0, h};
Point(8) = {0, 8, 0, 3 * h};
For i In {1:8}
  Line(i) = {i, i % 8 + 1};
EndFor
Curve Loop(1) = {1:8};
Plane Surface(1) = {1};
Point(9) = {30, 0, 0, 3 * h};
Point(10) = {30, 8, 0, 3 * h};
Line(9) = {5, 9};
Line(10) = {9, 10};
Line(11) = {10, 6};
Curve Loop(2) = {9, 10, 11, -5};
Plane Surface(2) = {2};
If (t > 0)
  concrete[] = Extrude{0, 0, t}{Surface{1};};
  steel[] = Extrude{0, 0, t}{Surface{2};};
  Physical Volume("concrete") = {concrete[1]};
  Physical Volume("steel") = {steel[1]};
  Physical Surface("left") = {concrete[9]};
  Physical Surface("right") = {steel[3]};
  Physical Surface("top") = {concrete[7], concrete[8]};
  Physical Surface("front") = {concrete[0]};
Else
  Point(11) = {15, 3.5, 0, h};
  Line(12) = {3, 11};
  Curve{12} In Surface{1};
  Physical Surface("concrete") = {1};
  Physical Surface("steel") = {2};
  Physical Curve("left") = {8};
  Physical Curve("right") = {10};
  Physical Curve("top") = {6, 7};
  Physical Curve("joint") = {12};
EndIf

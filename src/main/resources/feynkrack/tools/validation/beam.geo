// The notched beam that is compared with a sharp crack. With t > 0 it is a solid of that thickness.
// Cells have the size h within 4 h of the ligament, and a quarter of their distance from it beyond.
DefineConstant[ depth = 100, h = 2, t = 0 ];
span = 2.5 * depth; length = 3.5 * depth; notch = 0.2 * depth; pad = depth / 40; width = 1; e = 1e-3;

x[] = {-length / 2, -span / 2, -width / 2, -width / 2, width / 2, width / 2, span / 2, length / 2, length / 2, pad, -pad, -length / 2};
y[] = {0, 0, 0, notch, notch, 0, 0, 0, depth, depth, depth, depth};
For i In {1:12}
  Point(i) = {x[i - 1], y[i - 1], 0};
EndFor
For i In {1:12}
  Line(i) = {i, i % 12 + 1};
EndFor
Curve Loop(1) = {1:12};
Plane Surface(1) = {1};

If (t > 0)
  Extrude {0, 0, t} { Surface{1}; }
  Physical Volume("concrete") = Volume{:};
  Physical Surface("load") = Surface In BoundingBox{-pad - e, depth - e, -e, pad + e, depth + e, t + e};
  Physical Curve("left") = Curve In BoundingBox{-span / 2 - e, -e, -e, -span / 2 + e, e, t + e};
  Physical Curve("right") = Curve In BoundingBox{span / 2 - e, -e, -e, span / 2 + e, e, t + e};
Else
  Physical Surface("concrete") = {1};
  Physical Curve("load") = {10};
  Physical Point("left") = {2};
  Physical Point("right") = {7};
EndIf
Physical Point("mouth_left") = {3};
Physical Point("mouth_right") = {6};

Field[1] = MathEval;
Field[1].F = Sprintf("Min(%g, Max(%g, Sqrt(x^2 + Max(%g - y, 0)^2) / 4))", depth / 20, h, notch);
Background Field = 1;
Mesh.MeshSizeExtendFromBoundary = 0;
Mesh.MeshSizeFromPoints = 0;

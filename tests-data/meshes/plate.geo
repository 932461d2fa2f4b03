// A 2 x 1 plate with a curve inside it that can be opened into a seam.
DefineConstant[ h = 0.5, seam = 0 ];
Point(1) = {0, 0, 0, h}; Point(2) = {1, 0, 0, h}; Point(3) = {2, 0, 0, h};
Point(4) = {2, 1, 0, h}; Point(5) = {0, 1, 0, h}; Point(6) = {1, 0.6, 0, h / 2};
Line(1) = {1, 2}; Line(2) = {2, 3}; Line(3) = {3, 4}; Line(4) = {4, 5}; Line(5) = {5, 1}; Line(6) = {2, 6};
Curve Loop(1) = {1:5}; Plane Surface(1) = {1};
Curve{6} In Surface{1};
Physical Surface("body", 1) = {1};
Physical Curve("left side", 2) = {-5};
Physical Curve("right", 3) = {3};
Physical Curve("seam", 4) = {6};
Physical Point("mouth", 5) = {2};
If (seam)
  Mesh 2;
  Plugin(Crack).Dimension = 1; Plugin(Crack).PhysicalGroup = 4; Plugin(Crack).OpenBoundaryPhysicalGroup = 5;
  Plugin(Crack).Run;
EndIf

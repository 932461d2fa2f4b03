// A coarse notched beam in 3D, in the place of the template's.
SetFactory("OpenCASCADE");
Box(1) = {125, 0, 0, 200, 100, 24};
Box(2) = {220, 0, 0, 10, 50, 24};
BooleanDifference(3) = {Volume{1}; Delete;}{Volume{2}; Delete;};
Physical Volume("concrete") = {3};
Physical Surface("left") = Surface In BoundingBox{124, -1, -1, 126, 101, 25};
Physical Surface("right") = Surface In BoundingBox{324, -1, -1, 326, 101, 25};
Field[1] = MathEval;
Field[1].F = "7 + Fabs(x - 225) / 4";
Background Field = 1;
Mesh.MeshSizeExtendFromBoundary = 0;
Mesh.MeshSizeFromPoints = 0;

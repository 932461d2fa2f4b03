// Three unit cubes in a row: hexahedra, then tetrahedra with pyramids on their quadrilateral sides, then prisms.
DefineConstant[ bend = 0 ];
// With bend = 1 each cube is a twelfth of a ring with radii 1 and 2 instead.
Point(1) = {0, 1, 0}; Point(2) = {0, 2, 0}; Point(3) = {0, 2, 1}; Point(4) = {0, 1, 1};
Line(1) = {1, 2}; Line(2) = {2, 3}; Line(3) = {3, 4}; Line(4) = {4, 1};
Curve Loop(1) = {1:4}; Plane Surface(1) = {1};
Transfinite Curve{1:4} = 3; Transfinite Surface{1}; Recombine Surface{1};
Mesh.MeshSizeMax = 0.6;
If (bend)
  a[] = Extrude{{0, 0, 1}, {0, 0, 0}, Pi / 6} { Surface{1}; Layers{2}; Recombine; };
  b[] = Extrude{{0, 0, 1}, {0, 0, 0}, Pi / 6} { Surface{a[0]}; };
  c[] = Extrude{{0, 0, 1}, {0, 0, 0}, Pi / 6} { Surface{b[0]}; Layers{2}; Recombine; };
Else
  a[] = Extrude{1, 0, 0} { Surface{1}; Layers{2}; Recombine; };
  b[] = Extrude{1, 0, 0} { Surface{a[0]}; };
  c[] = Extrude{1, 0, 0} { Surface{b[0]}; Layers{2}; Recombine; };
EndIf
Physical Volume("body") = {a[1], b[1], c[1]};
Physical Surface("first") = {1};
Physical Surface("last") = {c[0]};

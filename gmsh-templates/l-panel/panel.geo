// An L-shaped panel, clamped at its foot and pushed up near the end of its arm. Lengths are in mm.
//
//     +-------------------+
//     |                   |
//     |  ~~~~~~~          |
//     |         +-------^-+ tip
//     |         |       load
//     |         |
//     +---------+
//     /// foot //
//
// Change any number below from the command line, as in --set geometry.h=1.

DefineConstant[
  size = 500,       // the panel's width and height
  leg = 250,        // the width of the leg and the depth of the arm
  overhang = 30,    // from the load to the end of the arm
  h = 1.5,          // the cell size along the crack: at most half of model.radius
  hc = 40,          // the cell size elsewhere
  rise = 55         // how far the finely meshed zone reaches above the inner corner
];

corner = size - leg;  // the height of the inner corner

// The outline, anticlockwise from the foot.
Point(1) = {0, 0, 0};
Point(2) = {leg, 0, 0};
Point(3) = {leg, corner, 0};
Point(4) = {size - overhang, corner, 0};
Point(5) = {size, corner, 0};
Point(6) = {size, size, 0};
Point(7) = {0, size, 0};
For i In {1:6}
  Line(i) = {i, i + 1};
EndFor
Line(7) = {7, 1};
Curve Loop(1) = {1:7};
Plane Surface(1) = {1};

// The names that case.toml refers to.
Physical Surface("concrete") = {1};
Physical Curve("foot") = {1};
Physical Point("load") = {4};
Physical Point("tip") = {5};

// Fine cells across the leg from the inner corner. The cells at the load stay coarse, or they would break first.
Field[1] = Box;
Field[1].VIn = h;
Field[1].VOut = hc;
Field[1].XMin = 20;
Field[1].XMax = leg + 12;
Field[1].YMin = corner - 12;
Field[1].YMax = corner + rise;
Field[1].ZMin = -1;
Field[1].ZMax = 1;
Field[1].Thickness = 120;
Background Field = 1;
Mesh.MeshSizeExtendFromBoundary = 0;
Mesh.MeshSizeFromPoints = 0;

package feynkrack.fem.kernels;

import feynkrack.fem.geometry.Cells;
import feynkrack.material.CellStrain;

/** The hot loops unrolled for a mesh of three-node triangles alone. The gradients of a cell's nodes sum to zero. */
final class TriangleKernel extends PlaneKernel {
    TriangleKernel(Cells cells, CellMaterials materials, int[] dofs) {
        super(cells, materials, dofs);
    }

    @Override
    public double addForces(int cell, double scale, double[] u, double[] f) {
        int at = 6 * cell;
        double[] g = gradient;
        double x1 = u[dofs[at + 2]] - u[dofs[at]];
        double y1 = u[dofs[at + 3]] - u[dofs[at + 1]];
        double x2 = u[dofs[at + 4]] - u[dofs[at]];
        double y2 = u[dofs[at + 5]] - u[dofs[at + 1]];
        double xx = g[at + 2] * x1 + g[at + 4] * x2;
        double yy = g[at + 3] * y1 + g[at + 5] * y2;
        double xy = g[at + 2] * y1 + g[at + 3] * x1 + g[at + 4] * y2 + g[at + 5] * x2;
        double m = weight[cell] * materials.elasticity(cell).mu();
        double mean = weight[cell] * materials.elasticity(cell).lambda() * (xx + yy);
        double sx = mean + 2 * m * xx;
        double sy = mean + 2 * m * yy;
        double sxy = m * xy;
        double fx1 = scale * (sx * g[at + 2] + sxy * g[at + 3]);
        double fy1 = scale * (sxy * g[at + 2] + sy * g[at + 3]);
        double fx2 = scale * (sx * g[at + 4] + sxy * g[at + 5]);
        double fy2 = scale * (sxy * g[at + 4] + sy * g[at + 5]);
        addNodal(at, fx1, fy1, fx2, fy2, f);
        return sx * xx + sy * yy + sxy * xy;
    }

    @Override
    public void strain(int cell, double[] u, CellStrain out) {
        out.clear();
        strain(cell, 0, u, out.add(1));
    }

    @Override
    public void addStress(int cell, int point, double scale, double[] s, double[] f) {
        int at = 6 * cell;
        double[] g = gradient;
        double w = scale * weight[cell];
        double fx1 = w * (s[0] * g[at + 2] + s[3] * g[at + 3]);
        double fy1 = w * (s[3] * g[at + 2] + s[1] * g[at + 3]);
        double fx2 = w * (s[0] * g[at + 4] + s[3] * g[at + 5]);
        double fy2 = w * (s[3] * g[at + 4] + s[1] * g[at + 5]);
        addNodal(at, fx1, fy1, fx2, fy2, f);
    }

    private void addNodal(int at, double fx1, double fy1, double fx2, double fy2, double[] f) {
        f[dofs[at]] -= fx1 + fx2;
        f[dofs[at + 1]] -= fy1 + fy2;
        f[dofs[at + 2]] += fx1;
        f[dofs[at + 3]] += fy1;
        f[dofs[at + 4]] += fx2;
        f[dofs[at + 5]] += fy2;
    }

    @Override
    public void strain(int cell, int point, double[] u, double[] strain) {
        int at = 6 * cell;
        double[] g = gradient;
        double x1 = u[dofs[at + 2]] - u[dofs[at]];
        double y1 = u[dofs[at + 3]] - u[dofs[at + 1]];
        double x2 = u[dofs[at + 4]] - u[dofs[at]];
        double y2 = u[dofs[at + 5]] - u[dofs[at + 1]];
        strain[2] = 0;
        strain[4] = 0;
        strain[5] = 0;
        strain[0] = g[at + 2] * x1 + g[at + 4] * x2;
        strain[1] = g[at + 3] * y1 + g[at + 5] * y2;
        strain[3] = (g[at + 2] * y1 + g[at + 3] * x1 + g[at + 4] * y2 + g[at + 5] * x2) / 2;
    }
}

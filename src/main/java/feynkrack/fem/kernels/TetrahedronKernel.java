package feynkrack.fem.kernels;

import feynkrack.fem.geometry.Cells;
import feynkrack.material.CellStrain;

/** The hot loops unrolled for a mesh of four-node tetrahedra alone. The gradients of a cell's nodes sum to zero. */
final class TetrahedronKernel extends SolidKernel {
    TetrahedronKernel(Cells cells, CellMaterials materials, int[] dofs) {
        super(cells, materials, dofs);
    }

    @Override
    public double addForces(int cell, double scale, double[] u, double[] f) {
        int at = 12 * cell;
        double[] g = gradient;
        double x0 = u[dofs[at]], y0 = u[dofs[at + 1]], z0 = u[dofs[at + 2]];
        double x1 = u[dofs[at + 3]] - x0, y1 = u[dofs[at + 4]] - y0, z1 = u[dofs[at + 5]] - z0;
        double x2 = u[dofs[at + 6]] - x0, y2 = u[dofs[at + 7]] - y0, z2 = u[dofs[at + 8]] - z0;
        double x3 = u[dofs[at + 9]] - x0, y3 = u[dofs[at + 10]] - y0, z3 = u[dofs[at + 11]] - z0;
        double xx = g[at + 3] * x1 + g[at + 6] * x2 + g[at + 9] * x3;
        double yy = g[at + 4] * y1 + g[at + 7] * y2 + g[at + 10] * y3;
        double zz = g[at + 5] * z1 + g[at + 8] * z2 + g[at + 11] * z3;
        double xy =
                g[at + 3] * y1 + g[at + 6] * y2 + g[at + 9] * y3 + g[at + 4] * x1 + g[at + 7] * x2 + g[at + 10] * x3;
        double yz =
                g[at + 4] * z1 + g[at + 7] * z2 + g[at + 10] * z3 + g[at + 5] * y1 + g[at + 8] * y2 + g[at + 11] * y3;
        double xz =
                g[at + 3] * z1 + g[at + 6] * z2 + g[at + 9] * z3 + g[at + 5] * x1 + g[at + 8] * x2 + g[at + 11] * x3;
        double m = weight[cell] * materials.elasticity(cell).mu();
        double mean = weight[cell] * materials.elasticity(cell).lambda() * (xx + yy + zz);
        double sx = mean + 2 * m * xx;
        double sy = mean + 2 * m * yy;
        double sz = mean + 2 * m * zz;
        addNodal(at, scale * sx, scale * sy, scale * sz, scale * m * xy, scale * m * yz, scale * m * xz, f);
        return sx * xx + sy * yy + sz * zz + m * (xy * xy + yz * yz + xz * xz);
    }

    @Override
    public void addStress(int cell, int point, double scale, double[] s, double[] f) {
        double w = scale * weight[cell];
        addNodal(12 * cell, w * s[0], w * s[1], w * s[2], w * s[3], w * s[4], w * s[5], f);
    }

    private void addNodal(int at, double xx, double yy, double zz, double xy, double yz, double xz, double[] f) {
        for (int k = 0; k < 12; k += 3) {
            double x = gradient[at + k], y = gradient[at + k + 1], z = gradient[at + k + 2];
            f[dofs[at + k]] += xx * x + xy * y + xz * z;
            f[dofs[at + k + 1]] += xy * x + yy * y + yz * z;
            f[dofs[at + k + 2]] += xz * x + yz * y + zz * z;
        }
    }

    @Override
    public void strain(int cell, double[] u, CellStrain out) {
        out.clear();
        strain(cell, 0, u, out.add(1));
    }

    @Override
    public void strain(int cell, int point, double[] u, double[] out) {
        int at = 12 * cell;
        double[] g = gradient;
        double x0 = u[dofs[at]], y0 = u[dofs[at + 1]], z0 = u[dofs[at + 2]];
        double x1 = u[dofs[at + 3]] - x0, y1 = u[dofs[at + 4]] - y0, z1 = u[dofs[at + 5]] - z0;
        double x2 = u[dofs[at + 6]] - x0, y2 = u[dofs[at + 7]] - y0, z2 = u[dofs[at + 8]] - z0;
        double x3 = u[dofs[at + 9]] - x0, y3 = u[dofs[at + 10]] - y0, z3 = u[dofs[at + 11]] - z0;
        out[0] = g[at + 3] * x1 + g[at + 6] * x2 + g[at + 9] * x3;
        out[1] = g[at + 4] * y1 + g[at + 7] * y2 + g[at + 10] * y3;
        out[2] = g[at + 5] * z1 + g[at + 8] * z2 + g[at + 11] * z3;
        out[3] = (g[at + 3] * y1 + g[at + 6] * y2 + g[at + 9] * y3 + g[at + 4] * x1 + g[at + 7] * x2 + g[at + 10] * x3)
                / 2;
        out[4] = (g[at + 4] * z1 + g[at + 7] * z2 + g[at + 10] * z3 + g[at + 5] * y1 + g[at + 8] * y2 + g[at + 11] * y3)
                / 2;
        out[5] = (g[at + 3] * z1 + g[at + 6] * z2 + g[at + 9] * z3 + g[at + 5] * x1 + g[at + 8] * x2 + g[at + 11] * x3)
                / 2;
    }
}

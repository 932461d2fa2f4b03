package feynkrack.fem.kernels;

import feynkrack.fem.geometry.Cells;
import java.util.Arrays;

/** The hot cell loops in 3D. */
sealed class SolidKernel extends CellKernel permits TetrahedronKernel {
    SolidKernel(Cells cells, CellMaterials materials, int[] dofs) {
        super(cells, materials, dofs);
    }

    @Override
    public double addForces(int cell, double scale, double[] u, double[] f) {
        int from = 3 * start[cell];
        int to = 3 * start[cell + 1];
        double l = materials.elasticity(cell).lambda();
        double m = materials.elasticity(cell).mu();
        int shift = firstGradient[cell] - from;
        double work = 0;
        for (int p = firstPoint[cell]; p < firstPoint[cell + 1]; p++, shift += to - from) {
            double xx = 0;
            double yy = 0;
            double zz = 0;
            double xy = 0;
            double yz = 0;
            double xz = 0;
            for (int k = from; k < to; k += 3) {
                double x = u[dofs[k]];
                double y = u[dofs[k + 1]];
                double z = u[dofs[k + 2]];
                double gx = gradient[shift + k];
                double gy = gradient[shift + k + 1];
                double gz = gradient[shift + k + 2];
                xx += gx * x;
                yy += gy * y;
                zz += gz * z;
                xy += gx * y + gy * x;
                yz += gy * z + gz * y;
                xz += gx * z + gz * x;
            }
            double w = weight[p];
            double mean = l * (xx + yy + zz);
            double sx = mean + 2 * m * xx;
            double sy = mean + 2 * m * yy;
            double sz = mean + 2 * m * zz;
            work += w * (sx * xx + sy * yy + sz * zz + m * (xy * xy + yz * yz + xz * xz));
            for (int k = from; k < to; k += 3) {
                double x = scale * w * gradient[shift + k];
                double y = scale * w * gradient[shift + k + 1];
                double z = scale * w * gradient[shift + k + 2];
                f[dofs[k]] += sx * x + m * (xy * y + xz * z);
                f[dofs[k + 1]] += sy * y + m * (xy * x + yz * z);
                f[dofs[k + 2]] += sz * z + m * (xz * x + yz * y);
            }
        }
        return work;
    }

    @Override
    public void matrix(int cell, double[] out) {
        int n = size(cell);
        int g = firstGradient[cell];
        Arrays.fill(out, 0, n * n, 0);
        for (int p = firstPoint[cell]; p < firstPoint[cell + 1]; p++, g += n) {
            double l = weight[p] * materials.elasticity(cell).lambda();
            double m = weight[p] * materials.elasticity(cell).mu();
            for (int a = 0; a < n; a += 3) {
                double ax = gradient[g + a];
                double ay = gradient[g + a + 1];
                double az = gradient[g + a + 2];
                for (int b = 0; b < n; b += 3) {
                    double bx = gradient[g + b];
                    double by = gradient[g + b + 1];
                    double bz = gradient[g + b + 2];
                    double shear = m * (ax * bx + ay * by + az * bz);
                    int at = a * n + b;
                    out[at] += (l + m) * ax * bx + shear;
                    out[at + 1] += l * ax * by + m * ay * bx;
                    out[at + 2] += l * ax * bz + m * az * bx;
                    out[at + n] += l * ay * bx + m * ax * by;
                    out[at + n + 1] += (l + m) * ay * by + shear;
                    out[at + n + 2] += l * ay * bz + m * az * by;
                    out[at + 2 * n] += l * az * bx + m * ax * bz;
                    out[at + 2 * n + 1] += l * az * by + m * ay * bz;
                    out[at + 2 * n + 2] += (l + m) * az * bz + shear;
                }
            }
        }
    }
}

package feynkrack.fem.kernels;

import feynkrack.fem.geometry.Cells;
import java.util.Arrays;

/** The hot cell loops in 2D. */
sealed class PlaneKernel extends CellKernel permits TriangleKernel {
    PlaneKernel(Cells cells, CellMaterials materials, int[] dofs) {
        super(cells, materials, dofs);
    }

    @Override
    public double addForces(int cell, double scale, double[] u, double[] f) {
        int from = 2 * start[cell];
        int to = 2 * start[cell + 1];
        double l = materials.elasticity(cell).lambda();
        double m = materials.elasticity(cell).mu();
        int shift = firstGradient[cell] - from;
        double work = 0;
        for (int p = firstPoint[cell]; p < firstPoint[cell + 1]; p++, shift += to - from) {
            double xx = 0;
            double yy = 0;
            double xy = 0;
            for (int k = from; k < to; k += 2) {
                double x = u[dofs[k]];
                double y = u[dofs[k + 1]];
                xx += gradient[shift + k] * x;
                yy += gradient[shift + k + 1] * y;
                xy += gradient[shift + k] * y + gradient[shift + k + 1] * x;
            }
            double w = weight[p];
            double sx = w * (l * (xx + yy) + 2 * m * xx);
            double sy = w * (l * (xx + yy) + 2 * m * yy);
            double sxy = w * m * xy;
            work += sx * xx + sy * yy + sxy * xy;
            for (int k = from; k < to; k += 2) {
                double x = scale * gradient[shift + k];
                double y = scale * gradient[shift + k + 1];
                f[dofs[k]] += sx * x + sxy * y;
                f[dofs[k + 1]] += sxy * x + sy * y;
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
            for (int a = 0; a < n; a += 2) {
                for (int b = 0; b < n; b += 2) {
                    double xx = gradient[g + a] * gradient[g + b];
                    double xy = gradient[g + a] * gradient[g + b + 1];
                    double yx = gradient[g + a + 1] * gradient[g + b];
                    double yy = gradient[g + a + 1] * gradient[g + b + 1];
                    int at = a * n + b;
                    out[at] += (l + 2 * m) * xx + m * yy;
                    out[at + 1] += l * xy + m * yx;
                    out[at + n] += l * yx + m * xy;
                    out[at + n + 1] += (l + 2 * m) * yy + m * xx;
                }
            }
        }
    }
}

package feynkrack.fem;

import java.util.Arrays;

/** The hot cell loops in 2D. */
sealed class PlaneMechanics extends CellMechanics permits TriangleMechanics {
    PlaneMechanics(Cells cells, Materials materials, Unknowns unknowns) {
        super(cells, materials, unknowns);
    }

    @Override
    double addForces(int cell, double scale, double[] u, double[] f) {
        int from = 2 * start[cell];
        int to = 2 * start[cell + 1];
        double l = lambda[material[cell]];
        double m = mu[material[cell]];
        double[] gradient = cells.gradient;
        int shift = cells.firstGradient[cell] - from;
        double work = 0;
        for (int p = cells.firstPoint[cell]; p < cells.firstPoint[cell + 1]; p++, shift += to - from) {
            double xx = 0;
            double yy = 0;
            double xy = 0;
            for (int k = from; k < to; k += 2) {
                double x = u[slots[k]];
                double y = u[slots[k + 1]];
                xx += gradient[shift + k] * x;
                yy += gradient[shift + k + 1] * y;
                xy += gradient[shift + k] * y + gradient[shift + k + 1] * x;
            }
            double w = cells.weight[p];
            double sx = w * (l * (xx + yy) + 2 * m * xx);
            double sy = w * (l * (xx + yy) + 2 * m * yy);
            double sxy = w * m * xy;
            work += sx * xx + sy * yy + sxy * xy;
            for (int k = from; k < to; k += 2) {
                double x = scale * gradient[shift + k];
                double y = scale * gradient[shift + k + 1];
                f[slots[k]] += sx * x + sxy * y;
                f[slots[k + 1]] += sxy * x + sy * y;
            }
        }
        return work;
    }

    @Override
    public double tension(int cell, double[] u, double floor) {
        int from = 2 * start[cell];
        int to = 2 * start[cell + 1];
        double[] gradient = cells.gradient;
        int shift = cells.firstGradient[cell] - from;
        double sum = 0;
        for (int p = cells.firstPoint[cell]; p < cells.firstPoint[cell + 1]; p++, shift += to - from) {
            double xx = 0;
            double yy = 0;
            double xy = 0;
            for (int k = from; k < to; k += 2) {
                double x = u[slots[k]];
                double y = u[slots[k + 1]];
                xx += gradient[shift + k] * x;
                yy += gradient[shift + k + 1] * y;
                xy += gradient[shift + k] * y + gradient[shift + k + 1] * x;
            }
            sum += cells.weight[p] * tensionOf(cell, xx, yy, xy);
        }
        return sum / cells.volumes()[cell];
    }

    /** The tension of one strain, whose shear is the engineering one. */
    final double tensionOf(int cell, double xx, double yy, double xy) {
        double trace = xx + yy;
        double spread = Math.sqrt((xx - yy) * (xx - yy) + xy * xy);
        double major = PrincipalStrains.positive(trace + spread);
        double minor = PrincipalStrains.positive(trace - spread);
        double dilation = PrincipalStrains.positive(trace);
        return lambda[material[cell]] * dilation * dilation + mu[material[cell]] * (major * major + minor * minor) / 2;
    }

    @Override
    void matrix(int cell, double[] out) {
        int n = size(cell);
        double[] gradient = cells.gradient;
        int g = cells.firstGradient[cell];
        Arrays.fill(out, 0, n * n, 0);
        for (int p = cells.firstPoint[cell]; p < cells.firstPoint[cell + 1]; p++, g += n) {
            double l = cells.weight[p] * lambda[material[cell]];
            double m = cells.weight[p] * mu[material[cell]];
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

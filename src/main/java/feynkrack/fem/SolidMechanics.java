package feynkrack.fem;

import java.util.Arrays;

/** The hot cell loops in 3D. */
final class SolidMechanics extends CellMechanics {
    SolidMechanics(Cells cells, Materials materials, Unknowns unknowns) {
        super(cells, materials, unknowns);
    }

    @Override
    double addForces(int cell, double scale, double[] u, double[] f) {
        int from = 3 * start[cell];
        int to = 3 * start[cell + 1];
        double l = lambda[material[cell]];
        double m = mu[material[cell]];
        double[] gradient = cells.gradient;
        int shift = cells.firstGradient[cell] - from;
        double work = 0;
        for (int p = cells.firstPoint[cell]; p < cells.firstPoint[cell + 1]; p++, shift += to - from) {
            double xx = 0;
            double yy = 0;
            double zz = 0;
            double xy = 0;
            double yz = 0;
            double xz = 0;
            for (int k = from; k < to; k += 3) {
                double x = u[slots[k]];
                double y = u[slots[k + 1]];
                double z = u[slots[k + 2]];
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
            double w = cells.weight[p];
            double mean = l * (xx + yy + zz);
            double sx = mean + 2 * m * xx;
            double sy = mean + 2 * m * yy;
            double sz = mean + 2 * m * zz;
            work += w * (sx * xx + sy * yy + sz * zz + m * (xy * xy + yz * yz + xz * xz));
            for (int k = from; k < to; k += 3) {
                double x = scale * w * gradient[shift + k];
                double y = scale * w * gradient[shift + k + 1];
                double z = scale * w * gradient[shift + k + 2];
                f[slots[k]] += sx * x + m * (xy * y + xz * z);
                f[slots[k + 1]] += sy * y + m * (xy * x + yz * z);
                f[slots[k + 2]] += sz * z + m * (xz * x + yz * y);
            }
        }
        return work;
    }

    @Override
    public double tension(int cell, double[] u, double floor) {
        int from = 3 * start[cell];
        int to = 3 * start[cell + 1];
        double[] gradient = cells.gradient;
        int shift = cells.firstGradient[cell] - from;
        double twoMu = 2 * mu[material[cell]];
        double sum = 0;
        for (int p = cells.firstPoint[cell]; p < cells.firstPoint[cell + 1]; p++, shift += to - from) {
            double xx = 0;
            double yy = 0;
            double zz = 0;
            double xy = 0;
            double yz = 0;
            double xz = 0;
            for (int k = from; k < to; k += 3) {
                double x = u[slots[k]];
                double y = u[slots[k + 1]];
                double z = u[slots[k + 2]];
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
            double dilation = PrincipalStrains.positive(xx + yy + zz);
            double volumetric = lambda[material[cell]] * dilation * dilation;
            double squares = xx * xx + yy * yy + zz * zz + (xy * xy + yz * yz + xz * xz) / 2;
            if (cells.points(cell) > 1 || volumetric + twoMu * squares >= floor) {
                squares = PrincipalStrains.positiveSquares(xx, yy, zz, xy / 2, yz / 2, xz / 2);
            }
            sum += cells.weight[p] * (volumetric + twoMu * squares);
        }
        return sum / cells.volumes()[cell];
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

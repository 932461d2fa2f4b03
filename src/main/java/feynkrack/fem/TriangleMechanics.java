package feynkrack.fem;

/** The hot loops unrolled for a mesh of three-node triangles alone. The gradients of a cell's nodes sum to zero. */
final class TriangleMechanics extends PlaneMechanics {
    TriangleMechanics(Cells cells, Materials materials, Unknowns unknowns) {
        super(cells, materials, unknowns);
    }

    @Override
    double addForces(int cell, double scale, double[] u, double[] f) {
        int at = 6 * cell;
        double[] g = cells.gradient;
        double x1 = u[slots[at + 2]] - u[slots[at]];
        double y1 = u[slots[at + 3]] - u[slots[at + 1]];
        double x2 = u[slots[at + 4]] - u[slots[at]];
        double y2 = u[slots[at + 5]] - u[slots[at + 1]];
        double xx = g[at + 2] * x1 + g[at + 4] * x2;
        double yy = g[at + 3] * y1 + g[at + 5] * y2;
        double xy = g[at + 2] * y1 + g[at + 3] * x1 + g[at + 4] * y2 + g[at + 5] * x2;
        double m = cells.weight[cell] * mu[material[cell]];
        double mean = cells.weight[cell] * lambda[material[cell]] * (xx + yy);
        double sx = mean + 2 * m * xx;
        double sy = mean + 2 * m * yy;
        double sxy = m * xy;
        double fx1 = scale * (sx * g[at + 2] + sxy * g[at + 3]);
        double fy1 = scale * (sxy * g[at + 2] + sy * g[at + 3]);
        double fx2 = scale * (sx * g[at + 4] + sxy * g[at + 5]);
        double fy2 = scale * (sxy * g[at + 4] + sy * g[at + 5]);
        f[slots[at]] -= fx1 + fx2;
        f[slots[at + 1]] -= fy1 + fy2;
        f[slots[at + 2]] += fx1;
        f[slots[at + 3]] += fy1;
        f[slots[at + 4]] += fx2;
        f[slots[at + 5]] += fy2;
        return sx * xx + sy * yy + sxy * xy;
    }

    @Override
    public double tension(int cell, double[] u, double floor) {
        int at = 6 * cell;
        double[] g = cells.gradient;
        double x1 = u[slots[at + 2]] - u[slots[at]];
        double y1 = u[slots[at + 3]] - u[slots[at + 1]];
        double x2 = u[slots[at + 4]] - u[slots[at]];
        double y2 = u[slots[at + 5]] - u[slots[at + 1]];
        return tensionOf(
                cell,
                g[at + 2] * x1 + g[at + 4] * x2,
                g[at + 3] * y1 + g[at + 5] * y2,
                g[at + 2] * y1 + g[at + 3] * x1 + g[at + 4] * y2 + g[at + 5] * x2);
    }
}

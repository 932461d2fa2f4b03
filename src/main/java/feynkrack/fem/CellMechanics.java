package feynkrack.fem;

/**
 * Linear elasticity on one intact cell at a time. Vectors are in the numbering of {@link Unknowns}; tensors have the
 * components XX YY ZZ XY YZ XZ. Safe for many threads.
 */
public abstract sealed class CellMechanics permits PlaneMechanics, SolidMechanics {
    final Cells cells;
    final int[] material;
    final double[] lambda;
    final double[] mu;
    /** From {@code dimension * start[e]}: where each component of each of the cell's nodes is in a vector. */
    final int[] slots;

    final int[] start;

    CellMechanics(Cells cells, Materials materials, Unknowns unknowns) {
        this.cells = cells;
        material = materials.index;
        lambda = materials.lambda;
        mu = materials.mu;
        start = cells.elements.start();
        int[] nodes = cells.elements.nodes();
        int d = cells.dimension;
        slots = new int[d * nodes.length];
        for (int k = 0; k < nodes.length; k++) {
            for (int i = 0; i < d; i++) {
                slots[d * k + i] = unknowns.slot(nodes[k], i);
            }
        }
    }

    static CellMechanics of(Cells cells, Materials materials, Unknowns unknowns) {
        if (cells.dimension == 3) {
            return new SolidMechanics(cells, materials, unknowns);
        }
        return cells.elements.start()[cells.count()] == 3L * cells.count()
                ? new TriangleMechanics(cells, materials, unknowns)
                : new PlaneMechanics(cells, materials, unknowns);
    }

    /** Adds {@code scale K u} to f, and returns {@code u K u}. */
    abstract double addForces(int cell, double scale, double[] u, double[] f);

    /**
     * The volume mean of {@code lambda <tr eps>^2 + 2 mu sum <eps_i>^2}, which is twice the tensile energy density.
     * Where that is below {@code floor}, a cheaper bound between it and the floor may be returned.
     */
    public abstract double tension(int cell, double[] u, double floor);

    /** The strain at a quadrature point; in 2D only its in-plane components. */
    final void strain(int cell, int point, double[] u, double[] out) {
        int d = cells.dimension;
        int from = d * start[cell];
        int count = size(cell);
        int g = cells.firstGradient[cell] + point * count;
        double[] gradient = cells.gradient;
        double xx = 0;
        double yy = 0;
        double zz = 0;
        double xy = 0;
        double yz = 0;
        double xz = 0;
        for (int k = 0; k < count; k += d) {
            double x = u[slots[from + k]];
            double y = u[slots[from + k + 1]];
            xx += gradient[g + k] * x;
            yy += gradient[g + k + 1] * y;
            xy += gradient[g + k] * y + gradient[g + k + 1] * x;
            if (d == 3) {
                double z = u[slots[from + k + 2]];
                zz += gradient[g + k + 2] * z;
                yz += gradient[g + k + 1] * z + gradient[g + k + 2] * y;
                xz += gradient[g + k] * z + gradient[g + k + 2] * x;
            }
        }
        out[0] = xx;
        out[1] = yy;
        out[2] = zz;
        out[3] = xy / 2;
        out[4] = yz / 2;
        out[5] = xz / 2;
    }

    /** {@code lambda tr(eps) I + 2 mu eps}; in 2D only its in-plane components. */
    final void stress(int cell, double[] strain, double[] out) {
        double pressure = lambda[material[cell]] * (strain[0] + strain[1] + strain[2]);
        double twoMu = 2 * mu[material[cell]];
        out[0] = twoMu * strain[0] + pressure;
        out[1] = twoMu * strain[1] + pressure;
        out[2] = cells.dimension == 3 ? twoMu * strain[2] + pressure : 0;
        out[3] = twoMu * strain[3];
        out[4] = twoMu * strain[4];
        out[5] = twoMu * strain[5];
    }

    /** Adds the nodal forces of a stress at a quadrature point. */
    final void addStress(int cell, int point, double scale, double[] s, double[] f) {
        int d = cells.dimension;
        int from = d * start[cell];
        int count = size(cell);
        int g = cells.firstGradient[cell] + point * count;
        double w = scale * cells.weight(cell, point);
        for (int k = 0; k < count; k += d) {
            double x = w * cells.gradient[g + k];
            double y = w * cells.gradient[g + k + 1];
            double z = d == 3 ? w * cells.gradient[g + k + 2] : 0;
            f[slots[from + k]] += s[0] * x + s[3] * y + s[5] * z;
            f[slots[from + k + 1]] += s[3] * x + s[1] * y + s[4] * z;
            if (d == 3) {
                f[slots[from + k + 2]] += s[5] * x + s[4] * y + s[2] * z;
            }
        }
    }

    /** The stiffness matrix, row by row: {@code K_aibj = lambda g_ai g_bj + mu (g_aj g_bi + g_a . g_b delta_ij)}. */
    abstract void matrix(int cell, double[] out);

    /** The number of displacement components in a cell. */
    final int size(int cell) {
        return cells.dimension * (start[cell + 1] - start[cell]);
    }

    /** The double contraction of two tensors. */
    static double contract(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2] + 2 * (a[3] * b[3] + a[4] * b[4] + a[5] * b[5]);
    }
}

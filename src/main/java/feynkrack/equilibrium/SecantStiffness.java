package feynkrack.equilibrium;

import feynkrack.fem.Body;
import feynkrack.fem.kernels.CellKernel;
import feynkrack.linalg.Vectors;
import feynkrack.parallel.Workers;
import feynkrack.solution.SolverState;

/**
 * Stiffness that damage scales alike in tension and compression: {@code K = sum s_e K_e}. Long lists of cells are
 * always summed in two halves, whatever the number of threads, so that the rounding is the same.
 */
final class SecantStiffness extends Stiffness {
    /** Fewer cells than this are not worth sharing out. */
    private static final int CELLS_TO_SHARE = 1000;

    private final CellKernel kernel;
    private final Workers workers;
    private final double[] known;
    private final double[] factorised;
    /** The forces of the second half of the softened cells; zero on the zone between uses. */
    private final double[] spare;

    SecantStiffness(Body body, Workers workers) {
        super(body.cells().count());
        this.workers = workers;
        kernel = body.kernel();
        known = integrities();
        factorised = integrities();
        spare = new double[body.dofs().size()];
    }

    @Override
    double updateResiduals(double[][] u, double[][] r) {
        double[] work = new double[u.length];
        int count = softenedCount();
        if (count < CELLS_TO_SHARE) {
            for (int k = 0; k < u.length; k++) {
                work[k] = addDifference(known, -1, u[k], r[k], 0, count);
            }
        } else {
            workers.forEach(u.length, k -> work[k] = addDifference(known, -1, u[k], r[k], 0, count));
        }
        return work[0];
    }

    @Override
    void addDrift(double[] p, double[] f, int[] zone) {
        int count = softenedCount();
        if (count < CELLS_TO_SHARE) {
            addDifference(factorised, 1, p, f, 0, count);
            return;
        }
        workers.forEach(
                2, k -> addDifference(factorised, 1, p, k == 0 ? f : spare, k * count / 2, (k + 1) * count / 2));
        Vectors.combine(1, f, 1, spare, f, zone);
        Vectors.combine(0, spare, 0, spare, spare, zone);
    }

    private double addDifference(double[] earlier, double sign, double[] u, double[] f, int from, int to) {
        double work = 0;
        for (int k = from; k < to; k++) {
            int cell = softened(k);
            if (integrity(cell) != earlier[cell]) {
                work += integrity(cell) * kernel.addForces(cell, sign * (integrity(cell) - earlier[cell]), u, f);
            }
        }
        return work;
    }

    @Override
    void markKnown() {
        for (int k = 0; k < softenedCount(); k++) {
            known[softened(k)] = integrity(softened(k));
        }
    }

    @Override
    void assembleDrift(Assembly assembly) {
        for (int k = 0; k < softenedCount(); k++) {
            int cell = softened(k);
            if (integrity(cell) != factorised[cell]) {
                assembly.addIntact(cell, integrity(cell) - factorised[cell]);
                factorised[cell] = integrity(cell);
            }
        }
    }

    @Override
    void save(SolverState state) {
        state.put(NOW + ".integrity", integrities());
        state.put(FACTORISED + ".integrity", factorised.clone());
    }

    @Override
    void restore(SolverState state, String version) {
        double[] saved = state.array(version + ".integrity");
        for (int cell = 0; cell < saved.length; cell++) {
            set(cell, saved[cell]);
        }
    }

    @Override
    void addInternalForces(double[] u, double[] f) {
        double[] second = new double[f.length];
        workers.forEach(2, k -> {
            for (int cell = k * known.length / 2; cell < (k + 1) * known.length / 2; cell++) {
                kernel.addForces(cell, integrity(cell), u, k == 0 ? f : second);
            }
        });
        Vectors.combine(1, f, 1, second, f, 0, f.length);
    }
}

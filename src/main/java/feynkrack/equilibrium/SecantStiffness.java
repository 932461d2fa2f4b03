package feynkrack.equilibrium;

import feynkrack.fem.Body;
import feynkrack.fem.kernels.CellKernel;
import feynkrack.parallel.Workers;
import feynkrack.solution.SolverState;

/** Stiffness that damage scales alike in tension and compression: {@code K = sum s_e K_e}. */
final class SecantStiffness extends Stiffness {
    private final CellKernel kernel;
    private final double[] known;
    private final double[] factorised;

    SecantStiffness(Body body, Workers workers) {
        super(body, workers);
        kernel = body.kernel();
        known = integrities();
        factorised = integrities();
    }

    @Override
    double subtractChange(double[] u, double[] r, boolean workWanted) {
        return addDifference(known, -1, u, r, 0, softenedCount());
    }

    @Override
    void addDrift(double[] p, double[] f, int from, int to) {
        addDifference(factorised, 1, p, f, from, to);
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
        addCellForces(kernel, false, u, f);
    }
}

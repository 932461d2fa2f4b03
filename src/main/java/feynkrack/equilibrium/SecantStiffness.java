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
    double subtractChange(double[][] u, double[][] r, int from, int to) {
        double work = 0;
        for (int k = from; k < to; k++) {
            int cell = softened(k);
            double loss = known[cell] - integrity(cell);
            for (int i = 0; loss != 0 && i < u.length; i++) {
                double intact = kernel.addForces(cell, loss, u[i], r[i]);
                work += i == 0 ? integrity(cell) * intact : 0;
            }
        }
        return work;
    }

    @Override
    void addDrift(double[] p, double[] f, int from, int to) {
        for (int k = from; k < to; k++) {
            int cell = softened(k);
            if (integrity(cell) != factorised[cell]) {
                kernel.addForces(cell, integrity(cell) - factorised[cell], p, f);
            }
        }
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

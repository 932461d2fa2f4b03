package feynkrack.fem;

import feynkrack.linalg.Vectors;
import feynkrack.parallel.Workers;

/**
 * Stiffness that damage scales alike in tension and compression: {@code K = sum s_e K_e}. Long lists of cells are
 * always summed in two halves, whatever the number of threads, so that the rounding is the same.
 */
final class SecantStiffness extends Stiffness {
    /** Fewer cells than this are not worth sharing out. */
    private static final int CELLS_TO_SHARE = 1000;

    private final Workers workers;
    private final double[] known;
    private final double[] factorised;
    /** The forces of the second half of the softened cells; zero on the zone between uses. */
    private final double[] spare;

    SecantStiffness(CellMechanics mechanics, int size, Workers workers) {
        super(mechanics);
        this.workers = workers;
        known = share.clone();
        factorised = share.clone();
        spare = new double[size];
    }

    @Override
    double updateResiduals(double[][] u, double[][] r) {
        double[] work = new double[u.length];
        int count = softened.size();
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
        int count = softened.size();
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
            int cell = softened.get(k);
            if (share[cell] != earlier[cell]) {
                work += share[cell] * mechanics.addForces(cell, sign * (share[cell] - earlier[cell]), u, f);
            }
        }
        return work;
    }

    @Override
    void markKnown() {
        for (int k = 0; k < softened.size(); k++) {
            known[softened.get(k)] = share[softened.get(k)];
        }
    }

    @Override
    void assembleDrift(Assembly assembly) {
        for (int k = 0; k < softened.size(); k++) {
            int cell = softened.get(k);
            if (share[cell] != factorised[cell]) {
                assembly.addIntact(cell, share[cell] - factorised[cell]);
                factorised[cell] = share[cell];
            }
        }
    }

    @Override
    double[] save(boolean factorisedOne) {
        return (factorisedOne ? factorised : share).clone();
    }

    @Override
    void restore(double[] saved) {
        for (int cell = 0; cell < saved.length; cell++) {
            set(cell, saved[cell]);
        }
    }

    @Override
    void addInternalForces(double[] u, double[] f) {
        double[] second = new double[f.length];
        workers.forEach(2, k -> {
            for (int cell = k * share.length / 2; cell < (k + 1) * share.length / 2; cell++) {
                mechanics.addForces(cell, share[cell], u, k == 0 ? f : second);
            }
        });
        Vectors.combine(1, f, 1, second, f, 0, f.length);
    }
}

package feynkrack.equilibrium;

import feynkrack.fem.Body;
import feynkrack.fem.kernels.CellKernel;
import feynkrack.linalg.IntList;
import feynkrack.linalg.Vectors;
import feynkrack.parallel.Workers;
import feynkrack.solution.SolverState;
import java.util.Arrays;

/**
 * The stiffness K of the damaged body, in three versions: as it is now, as the residuals know it, and as it was
 * factorised. Only the differences between them are ever applied, so only damaged cells are visited. Long
 * lists of cells are always summed in two halves, whatever the number of threads, so that the rounding is the same.
 */
abstract sealed class Stiffness permits SecantStiffness, ClosingStiffness {
    /** The names under which K_now and K_factorised are saved. */
    static final String NOW = "stiffness.now";

    static final String FACTORISED = "stiffness.factorised";

    /** Fewer cells than this are not worth sharing out. */
    private static final int CELLS_TO_SHARE = 1000;

    final Workers workers;
    /** The forces of the second half of the cells, for each displacement of a response; zero on the zone between uses. */
    private final double[][] spares;

    private final double[] integrity;
    private final IntList softened = new IntList();
    private final boolean[] listed;
    private int sorted;

    Stiffness(Body body, Workers workers) {
        this.workers = workers;
        int cells = body.cells().count();
        spares = new double[Response.DISPLACEMENTS][body.dofs().size()];
        integrity = new double[cells];
        Arrays.fill(integrity, 1);
        listed = new boolean[cells];
    }

    final double integrity(int cell) {
        return integrity[cell];
    }

    /** A copy. */
    final double[] integrities() {
        return integrity.clone();
    }

    /** The number of cells whose integrity has ever been below 1. */
    final int softenedCount() {
        return softened.size();
    }

    final int softened(int index) {
        return softened.get(index);
    }

    final void set(int cell, double value) {
        integrity[cell] = value;
        if (value != 1) {
            list(cell);
        }
    }

    /** Sets a cell's integrity when closed, where that is not the same as when open. */
    void setClosed(int cell, double value) {}

    /** A copy of those, or nothing while all are 1. */
    double[] closedIntegrities() {
        return new double[0];
    }

    final void list(int cell) {
        if (!listed[cell]) {
            listed[cell] = true;
            softened.add(cell);
        }
    }

    /** Puts the softened cells in the order of memory, which also makes sums the same in a resumed run. */
    final void tidy() {
        if (sorted < softened.size()) {
            softened.sort();
            sorted = softened.size();
        }
    }

    /**
     * Adds {@code (K_known - K_now) u} to the residual of each of a response's displacements, and returns the first
     * {@code u K_now u} where it changed.
     */
    final double updateResiduals(Response response, int[] zone) {
        double[][] u = response.displacements();
        double[][] r = response.residuals();
        int count = softened.size();
        if (count < CELLS_TO_SHARE) {
            return subtractChange(u, r, 0, count);
        }
        double[] work = new double[2];
        workers.forEach(2, k -> work[k] = subtractChange(u, k == 0 ? r : spares, k * count / 2, (k + 1) * count / 2));
        for (int k = 0; k < r.length; k++) {
            drain(spares[k], r[k], zone);
        }
        return work[0] + work[1];
    }

    private static void drain(double[] spare, double[] f, int[] zone) {
        for (int k = 0; k < zone.length; k += 2) {
            Vectors.combine(1, f, 1, spare, f, zone[k], zone[k + 1]);
            Arrays.fill(spare, zone[k], zone[k + 1], 0);
        }
    }

    /** The same for a part of the softened cells, each of which is read once for all the displacements. */
    abstract double subtractChange(double[][] u, double[][] r, int from, int to);

    /** Notes that every residual has been updated. */
    abstract void markKnown();

    /** Adds {@code (K_now - K_factorised) p} to f on the zone's ranges; its other entries are left undefined. */
    final void addDrift(double[] p, double[] f, int[] zone) {
        int count = softened.size();
        if (count < CELLS_TO_SHARE) {
            addDrift(p, f, 0, count);
            return;
        }
        workers.forEach(2, k -> addDrift(p, k == 0 ? f : spares[0], k * count / 2, (k + 1) * count / 2));
        drain(spares[0], f, zone);
    }

    /** The same for a part of the softened cells. */
    abstract void addDrift(double[] p, double[] f, int from, int to);

    /** Brings the matrix up to K_now. */
    abstract void assembleDrift(Assembly assembly);

    /** Adds copies of K_now and K_factorised. */
    abstract void save(SolverState state);

    /** Makes K_now the version that was saved under a name. */
    abstract void restore(SolverState state, String version);

    /** Adds {@code K_now u} of all cells to f. */
    void addProduct(double[] u, double[] f) {
        addInternalForces(u, f);
    }

    /** Adds the internal forces of all cells to f. */
    abstract void addInternalForces(double[] u, double[] f);

    /** Adds the forces of all cells to f, with their integrities or as if intact. */
    final void addCellForces(CellKernel kernel, boolean intact, double[] u, double[] f) {
        double[] second = new double[f.length];
        int count = integrity.length;
        workers.forEach(2, k -> {
            for (int cell = k * count / 2; cell < (k + 1) * count / 2; cell++) {
                kernel.addForces(cell, intact ? 1 : integrity[cell], u, k == 0 ? f : second);
            }
        });
        Vectors.combine(1, f, 1, second, f, 0, f.length);
    }
}

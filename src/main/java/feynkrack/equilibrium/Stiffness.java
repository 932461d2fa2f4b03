package feynkrack.equilibrium;

import feynkrack.linalg.IntList;
import feynkrack.solution.SolverState;
import java.util.Arrays;

/**
 * The stiffness K of the damaged body, in three versions: as it is now, as the residuals know it, and as it was
 * factorised. Only the differences between them are ever applied, so only damaged cells are visited.
 */
abstract sealed class Stiffness permits SecantStiffness, ClosingStiffness {
    /** The names under which K_now and K_factorised are saved. */
    static final String NOW = "stiffness.now";

    static final String FACTORISED = "stiffness.factorised";

    private final double[] integrity;
    private final IntList softened = new IntList();
    private final boolean[] listed;
    private int sorted;

    Stiffness(int cells) {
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

    /** Adds {@code (K_known - K_now) u} to r for each pair, and returns the first {@code u K_now u} where it changed. */
    abstract double updateResiduals(double[][] u, double[][] r);

    /** Notes that every residual has been updated. */
    abstract void markKnown();

    /** Adds {@code (K_now - K_factorised) p} to f on the zone's ranges; its other entries are left undefined. */
    abstract void addDrift(double[] p, double[] f, int[] zone);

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
}

package feynkrack.fem;

import feynkrack.linalg.IntList;
import java.util.Arrays;

/**
 * The stiffness K of the damaged body, in three versions: as it is now, as the residuals know it, and as it was
 * factorised. Only the differences between them are ever applied, so only damaged cells are visited.
 */
abstract sealed class Stiffness permits SecantStiffness, ClosingStiffness {
    final CellMechanics mechanics;
    /** The share of its intact stiffness that each cell has now. */
    final double[] share;
    /** The cells whose share has ever been below 1. */
    final IntList softened = new IntList();

    private final boolean[] listed;
    private int sorted;

    Stiffness(CellMechanics mechanics) {
        this.mechanics = mechanics;
        share = ones(mechanics.cells.count());
        listed = new boolean[share.length];
    }

    static double[] ones(int count) {
        double[] ones = new double[count];
        Arrays.fill(ones, 1);
        return ones;
    }

    final void set(int cell, double value) {
        share[cell] = value;
        if (value != 1) {
            list(cell);
        }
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

    /** A copy of K_now or K_factorised, in a form of the subclass's own. */
    abstract double[] save(boolean factorisedOne);

    /** Makes K_now what was saved. */
    abstract void restore(double[] saved);

    /** Adds the internal forces of all cells to f. */
    abstract void addInternalForces(double[] u, double[] f);
}

package feynkrack.damage.phasefield;

import feynkrack.error.UnsolvedStepException;
import feynkrack.linalg.IntList;
import feynkrack.linalg.LinearSystem;
import feynkrack.linalg.NotPositiveDefinite;
import feynkrack.linalg.StaleFactorIteration;
import feynkrack.linalg.SystemStructure;
import feynkrack.linalg.Vectors;
import feynkrack.parallel.Workers;
import java.util.Arrays;

/** Solves with the Hessian on the unknowns that no bound holds, on the band's part of an earlier factor. */
final class NewtonSystem {
    private static final int MOST_CORNERS = 8;
    /** The fraction of the residual that may remain. */
    private static final double LOOSE = 0.05;

    private final Band band;
    private final LinearSystem system;
    private final StaleFactorIteration iteration;
    private final double[] residual;
    private final double[] block = new double[MOST_CORNERS * MOST_CORNERS];
    /** What the matrix holds of each of the band's cells: a curvature, and a bit for each free corner. */
    private double[] heldCurvature = {};

    private int[] heldFree = {};
    /** How many of the band's unknowns the matrix has. The others have a 1 on its diagonal. */
    private int heldUnknowns;

    private int included;
    private boolean stale = true;

    NewtonSystem(Band band, SystemStructure structure, Workers workers) {
        this.band = band;
        system = structure.newSystem(workers);
        iteration = new StaleFactorIteration(structure.size());
        residual = new double[structure.size()];
        for (int unknown = 0; unknown < structure.size(); unknown++) {
            addDiagonal(unknown, 1);
        }
    }

    private void addDiagonal(int unknown, double value) {
        system.add(new int[] {unknown}, 1, new double[] {value}, 1);
    }

    /** Has the next solve start from a new factor. */
    void forget() {
        stale = true;
    }

    /** Adds {@code -Hessian^-1 gradient} to the step at the free unknowns. */
    void solve(boolean[] free, double[] gradient, double[] diagonal, double[] step) {
        IntList unknowns = band.unknowns;
        for (; included < unknowns.size(); included++) {
            system.include(unknowns.get(included));
        }
        int[] ranges = system.zoneRanges();
        for (int k = 0; k < unknowns.size(); k++) {
            int i = unknowns.get(k);
            residual[i] = free[i] ? -gradient[i] : 0;
        }
        iteration.solve(new NewtonStep(free, diagonal, step, ranges), residual, ranges);
    }

    private final class NewtonStep implements StaleFactorIteration.Problem {
        private final boolean[] free;
        private final double[] diagonal;
        private final double[] step;
        private final int[] ranges;
        private final double goal;

        /** Whether the factor is that of this Hessian. */
        private boolean exact;

        NewtonStep(boolean[] free, double[] diagonal, double[] step, int[] ranges) {
            this.free = free;
            this.diagonal = diagonal;
            this.step = step;
            this.ranges = ranges;
            goal = LOOSE * LOOSE * size(diagonal);
        }

        @Override
        public boolean converged(int iterations) {
            return !(size(diagonal) > goal);
        }

        /** Assembly costs about six iterations, and the dense kernels do some 50 flops while one entry is read. */
        @Override
        public double renewalCost() {
            boolean due = stale || heldUnknowns < band.unknowns.size();
            return due ? -1 : 6 + system.zoneFlops() / (50.0 * (double) system.zoneEntries());
        }

        @Override
        public void renew() {
            factorise(free);
            exact = true;
        }

        @Override
        public void precondition(double[] z) {
            system.solveZone(z);
            keepFree(z, free);
        }

        @Override
        public void multiply(double[] p, double[] product) {
            if (!exact) {
                Vectors.combine(0, p, 0, p, product, ranges);
                for (BandCell cell : band.cells) {
                    cell.multiply(p, product);
                }
                keepFree(product, free);
            }
        }

        @Override
        public void advance(double alpha, double[] p, double[] kp) {
            Vectors.combine(1, step, alpha, p, step, ranges);
        }
    }

    private double size(double[] diagonal) {
        double sum = 0;
        for (int k = 0; k < band.unknowns.size(); k++) {
            int i = band.unknowns.get(k);
            sum += residual[i] * residual[i] / diagonal[i];
        }
        return sum;
    }

    private void keepFree(double[] v, boolean[] free) {
        for (int k = 0; k < band.unknowns.size(); k++) {
            int i = band.unknowns.get(k);
            v[i] = free[i] ? v[i] : 0;
        }
    }

    private void factorise(boolean[] free) {
        for (; heldUnknowns < band.unknowns.size(); heldUnknowns++) {
            addDiagonal(band.unknowns.get(heldUnknowns), -1);
        }
        int held = heldFree.length;
        heldFree = Arrays.copyOf(heldFree, band.cells.size());
        heldCurvature = Arrays.copyOf(heldCurvature, band.cells.size());
        for (int k = 0; k < heldFree.length; k++) {
            BandCell cell = band.cells.get(k);
            int n = cell.unknowns.length;
            int bits = 0;
            for (int i = 0; i < n; i++) {
                bits |= free[cell.unknowns[i]] ? 1 << i : 0;
            }
            if (k >= held || bits != heldFree[k] || cell.curvature() != heldCurvature[k]) {
                for (int i = 0; i < n; i++) {
                    for (int j = 0; j < n; j++) {
                        double before = k < held ? entry(cell, i, j, heldCurvature[k], heldFree[k]) : 0;
                        block[i * n + j] = entry(cell, i, j, cell.curvature(), bits) - before;
                    }
                }
                system.add(cell.unknowns, n, block, 1);
                heldFree[k] = bits;
                heldCurvature[k] = cell.curvature();
            }
        }
        try {
            system.factorise();
        } catch (NotPositiveDefinite e) {
            throw new UnsolvedStepException("The phase field's equations are singular, as happens when round-off swamps"
                    + " them. Check the units of model.length and fracture_energy.");
        }
        stale = false;
    }

    /** A held unknown keeps its diagonal entry, and is coupled to no other. */
    private static double entry(BandCell cell, int i, int j, double curvature, int free) {
        return i == j || ((free >> i) & (free >> j) & 1) == 1 ? cell.hessian(i, j, curvature) : 0;
    }
}

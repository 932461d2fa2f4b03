package feynkrack.damage.phasefield;

import feynkrack.error.UnsolvedStepException;
import feynkrack.linalg.IntList;
import feynkrack.linalg.Vectors;
import feynkrack.linalg.sparse.Cholesky;
import feynkrack.linalg.sparse.NotPositiveDefinite;
import feynkrack.linalg.sparse.SymbolicFactor;
import feynkrack.linalg.sparse.SymmetricMatrix;
import feynkrack.parallel.Workers;
import java.util.Arrays;

/**
 * Solves with the Hessian on the unknowns that no bound holds, as equilibrium is solved: by conjugate gradients on the
 * band's part of an earlier factor, which is renewed once it has wasted as much work as that costs.
 */
final class NewtonSystem {
    private static final int MOST_CORNERS = 8;
    /** The share of the residual that may remain. */
    private static final double LOOSE = 0.05;

    private final Band band;
    private final SymmetricMatrix matrix;
    private final Cholesky factor;
    private final double[] residual;
    private final double[] z;
    private final double[] p;
    private final double[] product;
    private final double[] block = new double[MOST_CORNERS * MOST_CORNERS];
    /** What the matrix holds of each of the band's cells: a curvature, and a bit for each free corner. */
    private double[] heldCurvature = {};

    private int[] heldFree = {};
    /** How many of the band's unknowns the matrix has. The others have a 1 on its diagonal. */
    private int heldUnknowns;

    private int included;
    private boolean stale = true;
    private int wasted;

    NewtonSystem(Band band, SymbolicFactor structure, Workers workers) {
        this.band = band;
        matrix = new SymmetricMatrix(structure);
        factor = new Cholesky(structure, workers);
        residual = new double[structure.size()];
        z = new double[structure.size()];
        p = new double[structure.size()];
        product = new double[structure.size()];
        for (int unknown = 0; unknown < structure.size(); unknown++) {
            addDiagonal(unknown, 1);
        }
    }

    private void addDiagonal(int unknown, double value) {
        matrix.add(new int[] {unknown}, 1, new double[] {value}, 1);
    }

    /** Has the next solve start from a new factor. */
    void forget() {
        stale = true;
    }

    /** Adds {@code -Hessian^-1 gradient} to the step at the free unknowns. */
    void solve(boolean[] free, double[] gradient, double[] diagonal, double[] step) {
        IntList unknowns = band.unknowns;
        for (; included < unknowns.size(); included++) {
            factor.include(unknowns.get(included));
        }
        int[] ranges = factor.zoneRanges();
        for (int k = 0; k < unknowns.size(); k++) {
            int i = unknowns.get(k);
            residual[i] = free[i] ? -gradient[i] : 0;
        }
        double goal = LOOSE * LOOSE * size(diagonal);
        double previous = 0;
        for (boolean first = true; size(diagonal) > goal; first = false) {
            wasted += first ? 0 : 1;
            boolean exact = stale || heldUnknowns < unknowns.size() || wasted > factorisationCost();
            if (exact) {
                factorise(free);
                previous = 0;
            }
            Vectors.copy(residual, z, ranges);
            factor.solveZone(z);
            keepFree(z, free);
            double rz = Vectors.dot(residual, z, ranges);
            Vectors.combine(1, z, previous > 0 ? rz / previous : 0, p, p, ranges);
            previous = rz;
            if (exact) {
                Vectors.combine(1, step, 1, p, step, ranges);
                return;
            }
            Vectors.combine(0, p, 0, p, product, ranges);
            for (BandCell cell : band.cells) {
                cell.multiply(p, product);
            }
            keepFree(product, free);
            double alpha = rz / Vectors.dot(p, product, ranges);
            Vectors.combine(1, step, alpha, p, step, ranges);
            Vectors.combine(1, residual, -alpha, product, residual, ranges);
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

    /** A factorisation's cost in iterations, counted and never timed. */
    private double factorisationCost() {
        return 6 + factor.zoneFlops() / (50.0 * (double) factor.zoneEntries());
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
                matrix.add(cell.unknowns, n, block, 1);
                heldFree[k] = bits;
                heldCurvature[k] = cell.curvature();
            }
        }
        try {
            factor.factorise(matrix);
        } catch (NotPositiveDefinite e) {
            throw new UnsolvedStepException("The phase field's equations are singular, as happens when round-off swamps"
                    + " them. Check the units of model.length and fracture_energy.");
        }
        stale = false;
        wasted = 0;
    }

    /** A held unknown keeps its diagonal entry, and is coupled to no other. */
    private static double entry(BandCell cell, int i, int j, double curvature, int free) {
        return i == j || ((free >> i) & (free >> j) & 1) == 1 ? cell.hessian(i, j, curvature) : 0;
    }
}

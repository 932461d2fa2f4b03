package feynkrack.linalg.sparse;

import feynkrack.linalg.LinearSystem;
import feynkrack.linalg.NotPositiveDefinite;
import feynkrack.parallel.Workers;

/** A matrix with its supernodal Cholesky factor, which starts in either precision and may change to double. */
final class CholeskySystem implements LinearSystem {
    private final SymmetricMatrix matrix;
    private final Workers workers;
    private Cholesky factor;
    private boolean exact;

    CholeskySystem(SymbolicFactor structure, boolean exact, Workers workers) {
        this.workers = workers;
        this.exact = exact;
        matrix = new SymmetricMatrix(structure);
        factor = exact ? new Cholesky(structure, workers) : Cholesky.inSinglePrecision(structure, workers);
    }

    @Override
    public void add(int[] unknowns, int count, double[] block, double scale) {
        matrix.add(unknowns, count, block, scale);
    }

    @Override
    public void factorise() {
        try {
            factor.factorise(matrix);
        } catch (NotPositiveDefinite e) {
            if (exact) {
                throw e;
            }
            makeExact();
            factor.factorise(matrix);
        }
    }

    @Override
    public boolean isExact() {
        return exact;
    }

    @Override
    public void makeExact() {
        if (!exact) {
            int[] ranges = factor.zoneRanges();
            factor = new Cholesky(matrix.structure, workers);
            exact = true;
            for (int k = 0; k < ranges.length; k += 2) {
                for (int unknown = ranges[k]; unknown < ranges[k + 1]; unknown++) {
                    factor.include(unknown);
                }
            }
        }
    }

    @Override
    public void solve(double[] x) {
        factor.solve(x);
    }

    @Override
    public void include(int unknown) {
        factor.include(unknown);
    }

    @Override
    public int[] zoneRanges() {
        return factor.zoneRanges();
    }

    @Override
    public void solveZone(double[] x) {
        factor.solveZone(x);
    }

    @Override
    public void extend(double[] x) {
        factor.extend(x);
    }

    @Override
    public void extendTo(double[] x, int[] gained) {
        factor.extendTo(x, gained);
    }

    @Override
    public long zoneEntries() {
        return factor.zoneEntries();
    }

    @Override
    public double zoneFlops() {
        return factor.zoneFlops();
    }
}

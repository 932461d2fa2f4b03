package feynkrack.linalg.sparse;

import feynkrack.linalg.LinearSystem;
import feynkrack.parallel.Workers;

/** A matrix with its supernodal Cholesky factor. */
final class CholeskySystem implements LinearSystem {
    private final SymmetricMatrix matrix;
    private final Cholesky factor;

    CholeskySystem(SymbolicFactor structure, Workers workers) {
        matrix = new SymmetricMatrix(structure);
        factor = new Cholesky(structure, workers);
    }

    @Override
    public void add(int[] unknowns, int count, double[] block, double scale) {
        matrix.add(unknowns, count, block, scale);
    }

    @Override
    public void factorise() {
        factor.factorise(matrix);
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
    public long zoneEntries() {
        return factor.zoneEntries();
    }

    @Override
    public double zoneFlops() {
        return factor.zoneFlops();
    }
}

package feynkrack.equilibrium;

import feynkrack.linalg.LinearSolver;
import feynkrack.linalg.LinearSystem;
import feynkrack.linalg.NotPositiveDefinite;
import feynkrack.linalg.SystemStructure;
import feynkrack.parallel.Workers;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/** A second linear solver, in one class: EJML's dense Cholesky, in the vertices' own order and with no condensation. */
final class DenseSolver implements LinearSolver {
    @Override
    public SystemStructure analyse(int[] unknownsOfVertex, int[] cliqueStart, int[] cliqueVertices, Workers workers) {
        int[] ends = unknownsOfVertex.clone();
        Arrays.parallelPrefix(ends, Integer::sum);
        return new DenseStructure(ends);
    }

    private record DenseStructure(int[] ends) implements SystemStructure {
        @Override
        public int size() {
            return ends[ends.length - 1];
        }

        @Override
        public int firstUnknown(int vertex) {
            return vertex == 0 ? 0 : ends[vertex - 1];
        }

        @Override
        public long bytes() {
            return 16L * size() * size();
        }

        @Override
        public LinearSystem newSystem(Workers workers) {
            return new DenseSystem(new DMatrixRMaj(size(), size()), LinearSolverFactory_DDRM.chol(size()));
        }
    }

    private record DenseSystem(DMatrixRMaj matrix, LinearSolverDense<DMatrixRMaj> factor) implements LinearSystem {
        @Override
        public void add(int[] unknowns, int count, double[] block, double scale) {
            for (int k = 0; k < count * count; k++) {
                if (unknowns[k / count] >= 0 && unknowns[k % count] >= 0) {
                    matrix.add(unknowns[k / count], unknowns[k % count], scale * block[k]);
                }
            }
        }

        @Override
        public void factorise() {
            if (!factor.setA(matrix.copy())) {
                throw new NotPositiveDefinite(0);
            }
        }

        @Override
        public void solve(double[] x) {
            DMatrixRMaj solution = new DMatrixRMaj(matrix.numRows, 1);
            factor.solve(DMatrixRMaj.wrap(matrix.numRows, 1, Arrays.copyOf(x, matrix.numRows)), solution);
            System.arraycopy(solution.data, 0, x, 0, matrix.numRows);
        }

        @Override
        public void include(int unknown) {}

        @Override
        public int[] zoneRanges() {
            return new int[] {0, matrix.numRows};
        }

        @Override
        public void solveZone(double[] x) {
            solve(x);
        }

        @Override
        public void extend(double[] x) {}

        @Override
        public long zoneEntries() {
            return matrix.getNumElements() / 2;
        }

        @Override
        public double zoneFlops() {
            return Math.pow(matrix.numRows, 3) / 3;
        }
    }
}

package feynkrack.linalg.sparse;

import feynkrack.linalg.sparse.dense.Kernel;
import feynkrack.parallel.Workers;
import java.util.Arrays;

/** L in double precision. */
final class DoubleFactor implements NumericFactor {
    private static final double[][] ABSENT = {};

    private final Factor factor;
    private final Kernel kernel;
    private final Workers workers;
    private final Substitution substitution;
    private final ArrayPool<double[]> pool;
    private final double[][][] updates;

    DoubleFactor(SymbolicFactor structure, Kernel kernel, Workers workers) {
        this.kernel = kernel;
        this.workers = workers;
        factor = new Factor(structure);
        substitution = new Substitution(factor, workers);
        pool = new ArrayPool<>(double[]::new, new Memory(structure, Double.BYTES).idleArrays() / Double.BYTES);
        updates = new double[structure.supernodes()][][];
        Arrays.fill(updates, ABSENT);
    }

    @Override
    public void allocate(SymmetricMatrix matrix) {
        factor.allocate(workers);
    }

    @Override
    public void eliminate(SymmetricMatrix matrix, int s) {
        updates[s] = new Front(matrix, s, factor, updates, kernel).eliminate(pool, workers);
    }

    @Override
    public boolean hasUpdate(int s) {
        return updates[s].length > 0;
    }

    @Override
    public void release(int s) {
        for (double[] panel : updates[s]) {
            pool.give(panel);
        }
        updates[s] = ABSENT;
    }

    @Override
    public int precision() {
        return Double.BYTES;
    }

    @Override
    public void forward(int s, boolean[] member, double[] x) {
        substitution.forward(s, member, x);
    }

    @Override
    public void backward(int s, double[] x) {
        substitution.backward(s, x);
    }
}

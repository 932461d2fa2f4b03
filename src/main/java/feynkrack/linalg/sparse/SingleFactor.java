package feynkrack.linalg.sparse;

import feynkrack.linalg.Vectors;
import feynkrack.parallel.Workers;
import java.util.Arrays;

/**
 * L in single precision. The matrix and each vector are scaled by a power of two into the middle of its narrow range, so
 * units do not matter.
 */
final class SingleFactor implements NumericFactor {
    private static final float[][] ABSENT = {};

    /** The binary exponent of the largest diagonal entry, and of the largest load, once scaled. */
    private static final int EXPONENT = 40;

    private final SymbolicFactor structure;
    private final Workers workers;
    private final PanelStore store;
    private final SingleSubstitution substitution;
    private final ArrayPool<float[]> pool;
    private final float[][][] updates;
    private double scale = 1;

    /** @param residentBytes how much of L may be in memory */
    SingleFactor(SymbolicFactor structure, long residentBytes, Workers workers) {
        this.structure = structure;
        this.workers = workers;
        store = new PanelStore(structure, residentBytes);
        substitution = new SingleSubstitution(structure, store, workers);
        pool = new ArrayPool<>(float[]::new, new Memory(structure, Float.BYTES).idleArrays() / Float.BYTES);
        updates = new float[structure.supernodes()][][];
        Arrays.fill(updates, ABSENT);
    }

    @Override
    public void allocate(SymmetricMatrix matrix) {
        double largest = 0;
        for (int unknown = 0; unknown < structure.size(); unknown++) {
            largest = Math.max(largest, matrix.values[structure.pattern.diagonal(unknown)]);
        }
        // An even power, whose root is exact, so that the choice changes no digit of a solution.
        scale = Math.scalb(1.0, Math.getExponent(scaleFor(largest, EXPONENT)) & -2);
        store.allocate(workers);
    }

    private static double scaleFor(double largest, int exponent) {
        return largest > 0 ? Math.scalb(1.0, Math.min(exponent - Math.getExponent(largest), 1000)) : 1;
    }

    @Override
    public void eliminate(SymmetricMatrix matrix, int s) {
        float[][] own = store.open(s, pool);
        updates[s] = new SingleFront(matrix, scale, s, own, updates).eliminate(pool, workers);
        store.close(s, own, pool);
    }

    @Override
    public boolean hasUpdate(int s) {
        return updates[s].length > 0;
    }

    @Override
    public void release(int s) {
        for (float[] panel : updates[s]) {
            pool.give(panel);
        }
        updates[s] = ABSENT;
    }

    @Override
    public int precision() {
        return Float.BYTES;
    }

    @Override
    public void forward(int s, boolean[] member, double[] x) {
        substitution.forward(s, member, x);
    }

    @Override
    public void backward(int s, double[] x) {
        substitution.backward(s, x);
    }

    @Override
    public void solve(double[] x, int[] ranges, Runnable substitute) {
        double loadScale = scaleFor(Vectors.largest(x, ranges), EXPONENT);
        Vectors.combine(loadScale, x, 0, x, x, ranges);
        substitute.run();
        Vectors.combine(scale / loadScale, x, 0, x, x, ranges);
    }

    @Override
    public void extend(double[] x, int[] known, int[] completed, Runnable substitute) {
        double solutionScale = scaleFor(Vectors.largest(x, known), 0);
        Vectors.combine(solutionScale, x, 0, x, x, known);
        substitute.run();
        Vectors.combine(1 / solutionScale, x, 0, x, x, completed);
    }

    @Override
    public void favour(boolean[] zone) {
        store.favour(zone);
    }
}

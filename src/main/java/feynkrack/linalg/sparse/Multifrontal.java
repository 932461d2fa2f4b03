package feynkrack.linalg.sparse;

import feynkrack.linalg.NotPositiveDefinite;
import feynkrack.parallel.Workers;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Computes L front by front, and later again only where the matrix has changed. A front always sums the same children in
 * the same order, so L does not depend on which updates were kept, nor on the threads.
 */
final class Multifrontal {
    private static final double LEAST_TASK_FLOPS = 5e5;

    private final SymbolicFactor structure;
    private final NumericFactor factor;
    private final Workers workers;
    private final long budget;
    private final double[] cost;
    /** The matrix that L is the factor of, as it was in that revision. */
    private @Nullable SymmetricMatrix source;

    private long revision;
    private long fronts;

    Multifrontal(SymbolicFactor structure, NumericFactor factor, long budget, Workers workers) {
        this.structure = structure;
        this.factor = factor;
        this.budget = budget;
        this.workers = workers;
        cost = new double[structure.supernodes()];
        for (int s = 0; s < structure.supernodes(); s++) {
            double rows = structure.width(s) + structure.below[s].length;
            cost[s] = structure.flops(s) + 16 * rows * rows;
        }
    }

    boolean isFactorised() {
        return source != null;
    }

    /** How many fronts have been computed so far. */
    long fronts() {
        return fronts;
    }

    void factorise(SymmetricMatrix matrix, boolean[] zone) {
        int[] parent = structure.parent;
        int count = parent.length;
        boolean whole = !matrix.equals(source);
        boolean[] changed = new boolean[count];
        for (int s = 0; s < count; s++) {
            changed[s] |= whole || matrix.changedAfter(revision, s);
            if (changed[s]) {
                factor.release(s);
                if (parent[s] >= 0) {
                    changed[parent[s]] = true;
                }
            }
        }
        boolean[] computed = new boolean[count];
        for (int s = count - 1; s >= 0; s--) {
            computed[s] = changed[s] || (parent[s] >= 0 && computed[parent[s]] && !factor.hasUpdate(s));
            fronts += computed[s] ? 1 : 0;
        }
        boolean[] kept = choose(whole ? zone : changed, zone, computed);
        source = null;
        if (whole) {
            factor.allocate(matrix);
        }
        Pass pass = new Pass(matrix, kept);
        new Schedule(parent, computed, cost, LEAST_TASK_FLOPS, workers).upward(pass);
        if (pass.failure != null) {
            throw pass.failure;
        }
        source = matrix;
        revision = matrix.closeRevision();
    }

    /**
     * Chooses the updates to keep within the budget, from the root down: first of the subtrees that hang off the zone,
     * then of those that hang off the changed supernodes, then any that are at hand already.
     */
    private boolean[] choose(boolean[] changed, boolean[] zone, boolean[] computed) {
        boolean[] kept = new boolean[computed.length];
        long room = budget;
        for (int rank = 0; rank < 3; rank++) {
            boolean[] active = rank == 0 ? zone : changed;
            for (int s = kept.length - 1; s >= 0; s--) {
                int p = structure.parent[s];
                boolean atHand = factor.hasUpdate(s);
                if (!kept[s] && p >= 0 && (rank == 2 ? atHand : active[p] && !active[s] && (atHand || computed[s]))) {
                    long bytes = Memory.update(structure, s, factor.precision());
                    kept[s] = bytes <= room;
                    room -= kept[s] ? bytes : 0;
                }
            }
        }
        for (int s = 0; s < kept.length; s++) {
            if (!kept[s] && structure.parent[s] >= 0 && !computed[structure.parent[s]]) {
                factor.release(s);
            }
        }
        return kept;
    }

    /** One factorisation. After a failed pivot it goes on with earlier supernodes, so as to report the first. */
    private final class Pass implements IntConsumer {
        private final SymmetricMatrix matrix;
        private final boolean[] kept;
        private volatile @Nullable NotPositiveDefinite failure;

        Pass(SymmetricMatrix matrix, boolean[] kept) {
            this.matrix = matrix;
            this.kept = kept;
        }

        @Override
        public void accept(int s) {
            if (failedBefore(structure.first[s])) {
                return;
            }
            try {
                factor.eliminate(matrix, s);
            } catch (NotPositiveDefinite thrown) {
                fail(thrown);
            }
            for (int c = s - 1; c >= structure.subtreeStart[s]; c = structure.subtreeStart[c] - 1) {
                if (!kept[c]) {
                    factor.release(c);
                }
            }
        }

        private boolean failedBefore(int unknown) {
            NotPositiveDefinite known = failure;
            return known != null && known.unknown() < unknown;
        }

        private synchronized void fail(NotPositiveDefinite thrown) {
            if (!failedBefore(thrown.unknown())) {
                failure = thrown;
            }
        }
    }
}

package feynkrack.linalg.sparse;

import feynkrack.linalg.sparse.dense.Kernel;
import feynkrack.parallel.Workers;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The factor M = L L^T of a sparse symmetric positive definite matrix, with a zone: a growing set of supernodes that
 * holds its own ancestors, to which solves can be confined. Results are the same, bit for bit, for any number of threads.
 * One thread at a time may call it.
 */
public final class Cholesky {
    private static final double LEAST_TASK_ENTRIES = 3e4;

    private final SymbolicFactor structure;
    private final Workers workers;
    private final Multifrontal multifrontal;
    private final NumericFactor factor;
    private final double[] solveCost;
    private final boolean[] all;
    private final boolean[] zone;
    private final Schedule wholeSchedule;
    private @Nullable Schedule zoneSchedule;
    private int @Nullable [] zoneRanges;
    private long zoneEntries;
    private double zoneFlops;

    /** In double precision. */
    public Cholesky(SymbolicFactor structure, Workers workers) {
        this(
                structure,
                structure.large ? Kernel.fastest() : Kernel.plain(),
                new Memory(structure, Double.BYTES).keptUpdates(),
                workers);
    }

    Cholesky(SymbolicFactor structure, Kernel kernel, long keptBytes, Workers workers) {
        this(structure, new DoubleFactor(structure, kernel, workers), keptBytes, workers);
    }

    Cholesky(SymbolicFactor structure, NumericFactor factor, long keptBytes, Workers workers) {
        this.structure = structure;
        this.factor = factor;
        this.workers = workers;
        int count = structure.supernodes();
        solveCost = new double[count];
        for (int s = 0; s < count; s++) {
            solveCost[s] = structure.entries(s) + 4.0 * structure.below[s].length + 50;
        }
        multifrontal = new Multifrontal(structure, factor, keptBytes, workers);
        zone = new boolean[count];
        all = new boolean[count];
        Arrays.fill(all, true);
        wholeSchedule = schedule(all);
    }

    /** Needs the Vector API. */
    static Cholesky inSinglePrecision(SymbolicFactor structure, Workers workers) {
        Memory memory = new Memory(structure, Float.BYTES);
        return new Cholesky(
                structure, new SingleFactor(structure, memory.resident(), workers), memory.keptUpdates(), workers);
    }

    /**
     * Factorises the matrix: whole the first time, and later the supernodes that have changed and their ancestors. The
     * result is that of a whole factorisation.
     *
     * @throws NotPositiveDefinite after which there is no factor until a factorisation succeeds
     */
    public void factorise(SymmetricMatrix matrix) {
        if (!matrix.structure.equals(structure)) {
            throw new IllegalArgumentException("The matrix belongs to another symbolic factor");
        }
        multifrontal.factorise(matrix, zone);
    }

    /** x = M^-1 x. */
    public void solve(double[] x) {
        solve(wholeSchedule, all, new int[] {0, structure.size()}, x);
    }

    /** Adds an unknown's supernode and all its ancestors to the zone. */
    public void include(int unknown) {
        for (int s = structure.supernodeOf[unknown]; s >= 0 && !zone[s]; s = structure.parent[s]) {
            zone[s] = true;
            zoneEntries += structure.entries(s);
            zoneFlops += structure.flops(s);
            zoneSchedule = null;
            zoneRanges = null;
        }
    }

    /** The zone's unknowns as ascending, merged pairs [from, to). The array is the same one until the zone grows. */
    public int[] zoneRanges() {
        if (zoneRanges == null) {
            int[] ends = new int[zone.length + 1];
            int count = 0;
            for (int s = 0; s <= zone.length; s++) {
                if ((s < zone.length && zone[s]) != (count % 2 == 1)) {
                    ends[count++] = structure.first[s];
                }
            }
            zoneRanges = Arrays.copyOf(ends, count);
        }
        return zoneRanges;
    }

    /** x_zone = (M^-1 x)_zone for x zero outside the zone. Reads and writes the zone's entries only. */
    public void solveZone(double[] x) {
        if (zoneSchedule == null) {
            requireFactor();
            zoneSchedule = schedule(zone);
            factor.favour(zone);
        }
        solve(zoneSchedule, zone, zoneRanges(), x);
    }

    /** Completes a solution from the zone's entries, for no load outside it: x_out = -L_oo^-T L_zo^T x_zone. */
    public void extend(double[] x) {
        requireFactor();
        factor.extend(
                x,
                zoneRanges(),
                new int[] {0, structure.size()},
                () -> wholeSchedule.downward(s -> {
                    if (!zone[s]) {
                        Arrays.fill(x, structure.first[s], structure.first[s + 1], 0);
                        factor.backward(s, x);
                    }
                }));
    }

    /** The same on some ranges alone, which the zone has just gained. */
    public void extendTo(double[] x, int[] gained) {
        requireFactor();
        for (int k = 0; k < gained.length; k += 2) {
            Arrays.fill(x, gained[k], gained[k + 1], 0);
        }
        factor.extend(x, zoneRanges(), zoneRanges(), () -> {
            for (int k = gained.length - 2; k >= 0; k -= 2) {
                for (int s = structure.supernodeOf[gained[k + 1] - 1]; s >= structure.supernodeOf[gained[k]]; s--) {
                    factor.backward(s, x);
                }
            }
        });
    }

    /** The entries of L in the zone's columns. */
    public long zoneEntries() {
        return zoneEntries;
    }

    /** The additions and multiplications of refactorising the zone. */
    public double zoneFlops() {
        return zoneFlops;
    }

    /** How many fronts all factorisations have computed. */
    long fronts() {
        return multifrontal.fronts();
    }

    private Schedule schedule(boolean[] member) {
        return new Schedule(structure.parent, member, solveCost, LEAST_TASK_ENTRIES, workers);
    }

    private void solve(Schedule schedule, boolean[] member, int[] ranges, double[] x) {
        requireFactor();
        factor.solve(x, ranges, () -> {
            schedule.upwardSoonest(s -> factor.forward(s, member, x));
            schedule.downward(s -> factor.backward(s, x));
        });
    }

    private void requireFactor() {
        if (!multifrontal.isFactorised()) {
            throw new IllegalStateException("No matrix has been factorised");
        }
    }
}

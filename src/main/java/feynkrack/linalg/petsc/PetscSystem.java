package feynkrack.linalg.petsc;

import feynkrack.linalg.LinearSystem;
import feynkrack.linalg.NotPositiveDefinite;
import feynkrack.linalg.sparse.SymbolicFactor;
import feynkrack.linalg.sparse.SymmetricMatrix;
import java.util.Arrays;
import java.util.function.Consumer;

/** A matrix that is assembled here, and factorised and solved with on the ranks. Its zone is the whole system. */
final class PetscSystem implements LinearSystem {
    private static final int STRUCTURE = 1;
    private static final int FACTORISE = 2;
    private static final int SOLVE = 3;

    private final PetscSolver solver;
    private final SymmetricMatrix matrix;
    private final int size;
    private final int[] all;

    /** The factor's entries and flops: FeynKrack's own count, until MUMPS gives its. */
    private double entries;

    private double flops;

    PetscSystem(PetscSolver solver, SymbolicFactor structure) {
        this.solver = solver;
        matrix = new SymmetricMatrix(structure);
        size = structure.size();
        all = new int[] {0, size};
        entries = (double) structure.factorEntries();
        flops = structure.flops();
        // The lower triangle by columns is the upper one by rows.
        int[] lengths = new int[size];
        matrix.forEachEntry((row, column, value) -> lengths[column]++);
        talk(link -> {
            link.put(STRUCTURE);
            link.put(size);
            Arrays.stream(lengths).forEach(link::put);
            matrix.forEachEntry((row, column, value) -> link.put(row));
            link.flush();
        });
    }

    /** A body that is prescribed everywhere needs no ranks. */
    private void talk(Consumer<RankLink> exchange) {
        if (size > 0) {
            solver.talk(exchange);
        }
    }

    @Override
    public void add(int[] unknowns, int count, double[] block, double scale) {
        matrix.add(unknowns, count, block, scale);
    }

    @Override
    public void factorise() {
        talk(link -> {
            link.put(FACTORISE);
            matrix.forEachEntry((row, column, value) -> link.put(value));
            boolean definite = link.readInt() == 0;
            double[] counts = new double[2];
            link.read(counts, 2);
            if (!definite) {
                throw new NotPositiveDefinite(-1);
            } else if (counts[0] > 0) {
                entries = counts[0];
                flops = counts[1];
            }
        });
    }

    @Override
    public void solve(double[] x) {
        talk(link -> {
            link.put(SOLVE);
            for (int i = 0; i < size; i++) {
                link.put(x[i]);
            }
            link.read(x, size);
        });
    }

    @Override
    public void include(int unknown) {}

    @Override
    public int[] zoneRanges() {
        return all;
    }

    @Override
    public void solveZone(double[] x) {
        solve(x);
    }

    @Override
    public void extend(double[] x) {}

    @Override
    public long zoneEntries() {
        return (long) entries;
    }

    @Override
    public double zoneFlops() {
        return flops;
    }
}

package feynkrack.linalg.sparse;

import java.util.Arrays;

/** Values on the pattern of a symbolic factor, zero at first. It remembers which supernodes have changed, and when. */
public final class SymmetricMatrix {
    /** Receives entries of the lower triangle. */
    @FunctionalInterface
    public interface EntryConsumer {
        void accept(int row, int column, double value);
    }

    final SymbolicFactor structure;
    final double[] values;
    private final Pattern pattern;
    private final long[] changedIn;
    private long revision = 1;

    public SymmetricMatrix(SymbolicFactor structure) {
        this.structure = structure;
        pattern = structure.pattern;
        values = new double[pattern.values()];
        changedIn = new long[structure.supernodes()];
    }

    /**
     * Adds scale times a symmetric, row-major block of count by count. Negative unknowns are skipped, and an unknown may
     * repeat. Threads may add at once where they share no unknown.
     */
    public void add(int[] unknowns, int count, double[] block, double scale) {
        int[] rowStart = pattern.rowStart();
        for (int j = 0, end = 1; j < count; j = end++) {
            int column = unknowns[j];
            if (column >= 0) {
                while (end < count
                        && unknowns[end] == column + end - j
                        && rowStart[unknowns[end]] == rowStart[column]) {
                    end++;
                }
                changedIn[structure.supernodeOf[column]] = revision;
                addColumns(j, end - j, unknowns, count, block, scale);
            }
        }
    }

    /** Adds consecutive columns of one vertex, for which a row is looked up once. */
    private void addColumns(int j, int columns, int[] unknowns, int count, double[] block, double scale) {
        int[] rows = pattern.rows();
        int column = unknowns[j];
        int start = pattern.rowStart()[column];
        int length = pattern.length(column);
        int shift = pattern.valueStart()[column] - start;
        int at = start;
        for (int i = 0; i < count; i++) {
            int row = unknowns[i];
            if (row >= column) {
                if (rows[at] != row) {
                    at = find(rows, start, length, row, column);
                }
                for (int k = 0; k < columns; k++) {
                    values[shift + at + k * length] += scale * block[i * count + j + k];
                }
                at = Math.min(at + 1, start + length - 1);
            }
        }
    }

    /** Bisects without a branch that depends on the data. */
    private static int find(int[] rows, int start, int length, int row, int column) {
        int at = start;
        for (int left = length; left > 1; left -= left >> 1) {
            int half = left >> 1;
            at += half & ~((row - rows[at + half]) >> 31);
        }
        if (rows[at] != row) {
            throw new IllegalArgumentException("No clique couples unknowns " + row + " and " + column);
        }
        return at;
    }

    /** Sets every value to zero. */
    public void clear() {
        Arrays.fill(values, 0);
        Arrays.fill(changedIn, revision);
    }

    /** y = A x. */
    public void multiply(double[] x, double[] y) {
        Arrays.fill(y, 0, structure.size(), 0);
        for (int column = 0; column < structure.size(); column++) {
            multiplyColumn(column, x, y);
        }
    }

    private void multiplyColumn(int column, double[] x, double[] y) {
        int[] rows = pattern.rows();
        int shift = pattern.rowStart()[column] - pattern.valueStart()[column];
        int diagonal = pattern.diagonal(column);
        int end = pattern.valueStart()[column + 1];
        double own = x[column];
        double sum = values[diagonal] * own;
        for (int at = diagonal + 1; at < end; at++) {
            int row = rows[shift + at];
            sum += values[at] * x[row];
            y[row] += values[at] * own;
        }
        y[column] += sum;
    }

    /** Visits the lower triangle of the pattern, column by column, with rows ascending. */
    public void forEachEntry(EntryConsumer consumer) {
        for (int column = 0; column < structure.size(); column++) {
            int shift = pattern.rowStart()[column] - pattern.valueStart()[column];
            for (int at = pattern.diagonal(column); at < pattern.valueStart()[column + 1]; at++) {
                consumer.accept(pattern.rows()[shift + at], column, values[at]);
            }
        }
    }

    /** Ends the present revision, and returns its number. */
    long closeRevision() {
        return revision++;
    }

    boolean changedAfter(long closedRevision, int supernode) {
        return changedIn[supernode] > closedRevision;
    }
}

package feynkrack.sparse;

import feynkrack.parallel.Workers;
import feynkrack.sparse.dense.Kernels;
import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * The dense frontal matrix of a supernode (Duff and Reid 1983): its columns of L, then its update matrix. Each of the two
 * is a list of panels. A panel has up to {@link #PANEL} columns, stored one after the other from the panel's first
 * diagonal row down. L keeps the inverses of its diagonal entries.
 *
 * <p>Each panel of L is copied into strips, factorised there, and subtracted from the panels to its right. Strips are
 * padded with zeros, so a tile that overhangs a panel subtracts zero from what follows.
 */
final class Front implements IntConsumer {
    static final int PANEL = 120;
    static final double[] NONE = {};

    /** A pivot below this share of its diagonal entry is round-off. */
    private static final double LOST = 1e-13;

    private static final int TILE = Kernels.TILE;
    private static final int SHARED_ROWS = 2 * PANEL;

    private enum Stage {
        ASSEMBLE,
        DIVIDE,
        SUBTRACT
    }

    private final SymbolicFactor structure;
    private final SymmetricMatrix matrix;
    private final Kernels kernels;
    private final int strip;
    private final int supernode;
    private final int width;
    private final int below;
    private final double[][] factor;
    private final double[][][] updates;
    private final double[][] update;

    private Stage stage = Stage.ASSEMBLE;
    private double[] strips = NONE;
    /** The panel of L in hand, its columns, and these rounded up to whole tiles. */
    private int panel;

    private int depth;
    private int paddedDepth;
    /** The strips that hold the supernode's own rows. The rows below start a new strip. */
    private int ownStrips;

    private int allStrips;
    /** Where the diagonal tiles' triangles follow the strips. */
    private int triangles;

    Front(SymmetricMatrix matrix, int supernode, double[][] factor, double[][][] updates, Kernels kernels) {
        this.matrix = matrix;
        this.supernode = supernode;
        this.factor = factor;
        this.updates = updates;
        this.kernels = kernels;
        structure = matrix.structure;
        strip = kernels.strip();
        width = structure.width(supernode);
        below = structure.below[supernode].length;
        update = new double[panels(below)][];
    }

    static int panels(int columns) {
        return (columns + PANEL - 1) / PANEL;
    }

    /** The length of one panel of a trapezium, with room for an overhanging tile. */
    static int length(int rows, int columns, int panel) {
        int first = panel * PANEL;
        return (rows - first) * Math.min(PANEL, columns - first) + Kernels.TALLEST_STRIP;
    }

    static long length(int rows, int columns) {
        long length = 0;
        for (int p = 0; p < panels(columns); p++) {
            length += length(rows, columns, p);
        }
        return length;
    }

    /** Computes the supernode's columns of L from the matrix and its children's updates, and returns its own update. */
    double[][] eliminate(ArrayPool pool, Workers workers) {
        for (int p = 0; p < update.length; p++) {
            update[p] = pool.take(length(below, below, p));
        }
        run(Stage.ASSEMBLE, factor.length + update.length, workers);
        strips = pool.take((width + below + 2 * strip + 3) * Math.min(PANEL, width + TILE));
        for (panel = 0; panel < factor.length; panel++) {
            int ownRows = width - panel * PANEL;
            depth = Math.min(PANEL, ownRows);
            paddedDepth = (depth + TILE - 1) & -TILE;
            ownStrips = stripsFor(ownRows);
            allStrips = ownStrips + stripsFor(below);
            triangles = allStrips * strip * paddedDepth;
            for (int i = 0; i < stripsFor(depth); i++) {
                divide(i);
            }
            run(Stage.DIVIDE, panels((allStrips - stripsFor(depth)) * strip), workers);
            run(Stage.SUBTRACT, factor.length - panel - 1 + update.length, workers);
        }
        pool.give(strips);
        return update;
    }

    private int stripsFor(int rows) {
        return (rows + strip - 1) / strip;
    }

    private void run(Stage next, int tasks, Workers workers) {
        stage = next;
        if (width + below >= SHARED_ROWS) {
            workers.forEach(tasks, this);
        } else {
            for (int task = 0; task < tasks; task++) {
                accept(task);
            }
        }
    }

    @Override
    public void accept(int task) {
        if (stage == Stage.ASSEMBLE) {
            assemble(task);
        } else if (stage == Stage.DIVIDE) {
            int from = stripsFor(depth) + task * (PANEL / strip);
            for (int i = from; i < Math.min(allStrips, from + PANEL / strip); i++) {
                divide(i);
            }
        } else {
            subtractFrom(panel + 1 + task);
        }
    }

    /** Sums one panel of the front, counting those of L first. */
    private void assemble(int target) {
        boolean own = target < factor.length;
        int from = own ? target * PANEL : width + (target - factor.length) * PANEL;
        int to = Math.min(from + PANEL, own ? width : width + below);
        int stride = width + below - from;
        if (own && factor[target] == null) {
            factor[target] = new double[length(width + below, width, target)];
        }
        double[] sum = own ? factor[target] : update[target - factor.length];
        Arrays.fill(sum, 0, stride * (to - from), 0);
        for (int j = from; own && j < to; j++) {
            int column = structure.first[supernode] + j;
            Pattern pattern = structure.pattern;
            int shift = pattern.valueStart()[column] - pattern.rowStart()[column];
            int start = pattern.diagonal(column) - shift;
            int end = pattern.valueStart()[column + 1] - shift;
            scatter(matrix.values, shift, structure.inFront, start, end, sum, (j - from) * stride - from);
        }
        for (int c = supernode - 1; c >= structure.subtreeStart[supernode]; c = structure.subtreeStart[c] - 1) {
            addChild(updates[c], structure.inParent[c], sum, from, to, stride);
        }
    }

    private static void addChild(double[][] child, int[] place, double[] sum, int from, int to, int stride) {
        int found = Arrays.binarySearch(place, from);
        for (int j = found < 0 ? ~found : found; j < place.length && place[j] < to; j++) {
            int first = j - j % PANEL;
            int shift = (j - first) * (place.length - first) - first;
            scatter(child[j / PANEL], shift, place, j, place.length, sum, (place[j] - from) * stride - from);
        }
    }

    /** target[offset + place[i]] += source[shift + i]. */
    static void scatter(double[] source, int shift, int[] place, int from, int to, double[] target, int offset) {
        for (int i = from; i < to; i++) {
            target[offset + place[i]] += source[shift + i];
        }
    }

    /** Turns one strip of the panel in hand into L, tile by tile from the left. */
    private void divide(int index) {
        double[] columns = factor[panel];
        int ownRows = width - panel * PANEL;
        int stride = ownRows + below;
        int row = index < ownStrips ? index * strip : ownRows + (index - ownStrips) * strip;
        int rows = Math.min(strip, (index < ownStrips ? ownRows : stride) - row);
        int at = index * strip * paddedDepth;
        int reach = Math.min(depth, row + rows);
        if (rows < strip || depth < paddedDepth) {
            Arrays.fill(strips, at, at + strip * paddedDepth, 0);
        }
        copy(columns, row, stride, strips, at, strip, rows, reach);
        for (int j = 0; j < reach; j += TILE) {
            int tile = at + j * strip;
            if (j > 0) {
                kernels.subtractProduct(strips, at, rowAt(j), j, strips, tile, strip, TILE);
            }
            if (j >= row) {
                factoriseTriangle(j, tile + j - row);
            }
            kernels.divide(strips, tile, strips, triangles + j / TILE * 10);
        }
        copy(strips, at, strip, columns, row, stride, rows, reach);
        for (int j = row; j < reach; j++) {
            int i = j % TILE;
            columns[j * stride + j] = strips[triangles + j / TILE * 10 + i * (i + 3) / 2];
        }
    }

    private static void copy(double[] source, int from, int gap, double[] target, int to, int step, int rows, int n) {
        for (int j = 0; j < n; j++) {
            System.arraycopy(source, from + j * gap, target, to + j * step, rows);
        }
    }

    /** Where a row starts in the strips. */
    private int rowAt(int row) {
        int within = row % strip;
        return (row - within) * paddedDepth + within;
    }

    /** Factorises the four by four diagonal block at {@code at}. Rows beyond the panel come out zero. */
    private void factoriseTriangle(int column, int at) {
        int start = triangles + column / TILE * 10;
        Arrays.fill(strips, start, start + 10, 0);
        for (int i = 0; i < Math.min(TILE, depth - column); i++) {
            int row = start + i * (i + 1) / 2;
            for (int j = 0; j <= i; j++) {
                int other = start + j * (j + 1) / 2;
                double sum = strips[at + j * strip + i];
                for (int k = 0; k < j; k++) {
                    sum -= strips[row + k] * strips[other + k];
                }
                strips[row + j] = j < i ? sum * strips[other + j] : inverseRoot(sum, column + i);
            }
        }
    }

    private double inverseRoot(double pivot, int column) {
        int unknown = structure.first[supernode] + panel * PANEL + column;
        if (pivot > LOST * Math.abs(matrix.values[structure.pattern.diagonal(unknown)])) {
            return 1 / Math.sqrt(pivot);
        }
        throw new NotPositiveDefinite(unknown);
    }

    /** Subtracts the panel in hand, times its transpose, from a later panel. */
    private void subtractFrom(int target) {
        boolean own = target < factor.length;
        int from = (own ? target : target - factor.length) * PANEL;
        int firstStrip = own ? (from - panel * PANEL) / strip : ownStrips + from / strip;
        int columns = Math.min(PANEL, (own ? width : below) - from);
        int stride = (own ? width + below : below) - from;
        double[] sum = own ? factor[target] : update[target - factor.length];
        for (int i = firstStrip; i < allStrips; i++) {
            int row = own && i >= ownStrips ? width - from + (i - ownStrips) * strip : (i - firstStrip) * strip;
            subtractStrip(i, firstStrip, sum, row, stride, Math.min(columns, row + strip));
        }
    }

    private void subtractStrip(int index, int firstStrip, double[] sum, int row, int stride, int columns) {
        int size = strip * paddedDepth;
        int b = firstStrip * size;
        int within = 0;
        for (int j = 0; j < columns; j += TILE) {
            kernels.subtractProduct(strips, index * size, b + within, depth, sum, row + j * stride, stride, columns - j);
            within += TILE;
            if (within == strip) {
                within = 0;
                b += size;
            }
        }
    }
}

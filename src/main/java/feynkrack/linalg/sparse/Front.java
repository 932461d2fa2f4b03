package feynkrack.linalg.sparse;

import feynkrack.linalg.NotPositiveDefinite;
import feynkrack.linalg.sparse.dense.Kernel;
import feynkrack.linalg.sparse.dense.Tiles;
import feynkrack.parallel.Workers;
import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * The dense frontal matrix of a supernode (Duff and Reid 1983): its own columns, which become L, then its update matrix.
 * Each of the two is a list of panels. A panel has up to {@link #PANEL} columns, stored one after the other from the
 * panel's first diagonal row down.
 *
 * <p>Each own panel is copied into strips, factorised there, and subtracted from the panels to its right. Strips are
 * padded with zeros, so a tile that overhangs a panel subtracts zero from what follows.
 */
final class Front implements IntConsumer {
    static final int PANEL = 120;
    private static final double[] NONE = {};

    /** A pivot below this fraction of its diagonal entry is round-off. */
    private static final double LOST = 1e-13;

    private static final int TILE = Kernel.TILE;
    private static final int SHARED_ROWS = 2 * PANEL;

    private final SymbolicFactor structure;
    private final SymmetricMatrix matrix;
    private final Kernel kernel;
    private final int strip;
    private final int supernode;
    private final int width;
    private final int below;
    private final Factor factor;
    private final double[][] ownPanels;
    private final double[][][] updates;
    private final double[][] update;

    private FrontStage stage = FrontStage.ASSEMBLE;
    private double[] strips = NONE;
    /** The own panel in hand, its columns, and these rounded up to whole tiles. */
    private int panel;

    private int depth;
    private int paddedDepth;
    /** The strips that hold the supernode's own rows. The rows below start a new strip. */
    private int ownStrips;

    private int allStrips;

    Front(SymmetricMatrix matrix, int supernode, Factor factor, double[][][] updates, Kernel kernel) {
        this.matrix = matrix;
        this.supernode = supernode;
        this.factor = factor;
        this.updates = updates;
        this.kernel = kernel;
        structure = matrix.structure;
        strip = kernel.strip();
        width = structure.width(supernode);
        below = structure.below[supernode].length;
        ownPanels = new double[panels(width)][];
        update = new double[panels(below)][];
    }

    static int panels(int columns) {
        return (columns + PANEL - 1) / PANEL;
    }

    /** The length of one panel of a trapezium, with room for an overhanging tile. */
    static int length(int rows, int columns, int panel) {
        int first = panel * PANEL;
        return (rows - first) * Math.min(PANEL, columns - first) + Kernel.TALLEST_STRIP;
    }

    static long length(int rows, int columns) {
        long length = 0;
        for (int p = 0; p < panels(columns); p++) {
            length += length(rows, columns, p);
        }
        return length;
    }

    /** Computes the supernode's columns of L from the matrix and its children's updates, and returns its own update. */
    double[][] eliminate(ArrayPool<double[]> pool, Workers workers) {
        for (int p = 0; p < ownPanels.length; p++) {
            ownPanels[p] = pool.take(length(width + below, width, p));
        }
        for (int p = 0; p < update.length; p++) {
            update[p] = pool.take(length(below, below, p));
        }
        run(FrontStage.ASSEMBLE, ownPanels.length + update.length, workers);
        strips = pool.take((width + below + 2 * strip) * Math.min(PANEL, width + TILE));
        for (panel = 0; panel < ownPanels.length; panel++) {
            int ownRows = width - panel * PANEL;
            depth = Math.min(PANEL, ownRows);
            paddedDepth = (depth + TILE - 1) & -TILE;
            ownStrips = stripsFor(ownRows);
            allStrips = ownStrips + stripsFor(below);
            for (int i = 0; i < stripsFor(depth); i++) {
                divide(i);
            }
            run(FrontStage.DIVIDE, panels((allStrips - stripsFor(depth)) * strip), workers);
            pool.give(ownPanels[panel]);
            ownPanels[panel] = NONE;
            run(FrontStage.SUBTRACT, ownPanels.length - panel - 1 + update.length, workers);
        }
        pool.give(strips);
        return update;
    }

    private int stripsFor(int rows) {
        return (rows + strip - 1) / strip;
    }

    private void run(FrontStage next, int tasks, Workers workers) {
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
        if (stage == FrontStage.ASSEMBLE) {
            assemble(task);
        } else if (stage == FrontStage.DIVIDE) {
            int from = stripsFor(depth) + task * (PANEL / strip);
            for (int i = from; i < Math.min(allStrips, from + PANEL / strip); i++) {
                divide(i);
            }
        } else {
            subtractFrom(panel + 1 + task);
        }
    }

    /** Sums one panel of the front, counting its own first. */
    private void assemble(int target) {
        boolean own = target < ownPanels.length;
        int from = own ? target * PANEL : width + (target - ownPanels.length) * PANEL;
        int to = Math.min(from + PANEL, own ? width : width + below);
        int stride = width + below - from;
        double[] sum = own ? ownPanels[target] : update[target - ownPanels.length];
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
        int ownRows = width - panel * PANEL;
        int stride = ownRows + below;
        int row = index < ownStrips ? index * strip : ownRows + (index - ownStrips) * strip;
        int rows = Math.min(strip, (index < ownStrips ? ownRows : stride) - row);
        int at = index * strip * paddedDepth;
        int reach = Math.min(depth, row + rows);
        if (rows < strip || depth < paddedDepth) {
            Arrays.fill(strips, at, at + strip * paddedDepth, 0);
        }
        copyIn(row, rows, stride, reach, at);
        int stored = factor.firstPanel[supernode] + panel;
        double[] l = factor.slab(stored);
        int t = factor.start[stored];
        int height = factor.height(supernode);
        int top = panel * PANEL + row + (index < ownStrips ? 0 : factor.width(supernode) - width);
        for (int j = 0; j < reach; j += TILE) {
            int tile = at + j * strip;
            if (j > 0) {
                kernel.subtractProduct(strips, at, rowAt(j), j, strips, tile, strip, TILE);
            }
            if (j >= row) {
                factoriseTriangle(j, tile + j - row, l, t);
            }
            int column = panel * PANEL + j;
            int skipped = Math.max(0, column + TILE - top);
            Tiles.divide(strips, tile + skipped, tile + rows, strip, l, t, Factor.row(t, column, top + skipped));
            t += Factor.tileLength(column, height);
        }
    }

    private void copyIn(int row, int rows, int stride, int columns, int at) {
        for (int j = 0; j < columns; j++) {
            System.arraycopy(ownPanels[panel], row + j * stride, strips, at + j * strip, rows);
        }
    }

    /** Where a row starts in the strips. */
    private int rowAt(int row) {
        int within = row % strip;
        return (row - within) * paddedDepth + within;
    }

    /** Factorises the diagonal block at {@code at} into the triangle at {@code start}, but for rows of padding. */
    private void factoriseTriangle(int column, int at, double[] l, int start) {
        for (int i = 0; i < Math.min(TILE, depth - column); i++) {
            int row = start + i * (i + 1) / 2;
            for (int j = 0; j <= i; j++) {
                int other = start + j * (j + 1) / 2;
                double sum = strips[at + j * strip + i];
                for (int k = 0; k < j; k++) {
                    sum -= l[row + k] * l[other + k];
                }
                l[row + j] = j < i ? sum * l[other + j] : inverseRoot(sum, column + i);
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
        boolean own = target < ownPanels.length;
        int from = (own ? target : target - ownPanels.length) * PANEL;
        int firstStrip = own ? (from - panel * PANEL) / strip : ownStrips + from / strip;
        int columns = Math.min(PANEL, (own ? width : below) - from);
        int stride = (own ? width + below : below) - from;
        double[] sum = own ? ownPanels[target] : update[target - ownPanels.length];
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
            kernel.subtractProduct(strips, index * size, b + within, depth, sum, row + j * stride, stride, columns - j);
            within += TILE;
            if (within == strip) {
                within = 0;
                b += size;
            }
        }
    }
}

package feynkrack.linalg.sparse;

import static feynkrack.linalg.sparse.Panels.WIDTH;
import static feynkrack.linalg.sparse.dense.Kernel.TILE;
import static feynkrack.linalg.sparse.dense.SingleKernel.STRIP;

import feynkrack.linalg.NotPositiveDefinite;
import feynkrack.linalg.sparse.dense.SingleKernel;
import feynkrack.parallel.Workers;
import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * A {@link Front} in single precision, in {@link Panels}. Its own panels are summed and factorised where L is stored.
 * Then each panel of the update is summed and has all of them subtracted, while it stays in the cache.
 */
final class SingleFront implements IntConsumer {
    /** A pivot below this fraction of its diagonal entry has too few digits left. */
    private static final double LOST = 1e-5;

    private static final int SHARED_ROWS = 2 * WIDTH;
    /** The rows that the kernel takes at once, and that a task divides. */
    private static final int BLOCK = 3 * STRIP;

    private static final int ROWS_A_TASK = 192;

    private final SymbolicFactor structure;
    private final SymmetricMatrix matrix;
    private final double scale;
    private final int supernode;
    private final int width;
    private final int below;
    /** The first of the rows below, and the end of the last, with padding. */
    private final int middle;

    private final int height;
    private final float[][] own;
    private final float[][][] updates;
    private final float[][] update;

    private FrontStage stage = FrontStage.ASSEMBLE;
    /** The own panel in hand. */
    private int panel;

    /** @param scale what the matrix is multiplied by */
    SingleFront(SymmetricMatrix matrix, double scale, int supernode, float[][] own, float[][][] updates) {
        this.matrix = matrix;
        this.scale = scale;
        this.supernode = supernode;
        this.own = own;
        this.updates = updates;
        structure = matrix.structure;
        width = structure.width(supernode);
        below = structure.below[supernode].length;
        middle = Panels.padded(width);
        height = Panels.height(structure, supernode);
        update = new float[Panels.count(below)][];
    }

    /** Computes the supernode's columns of L, and returns its update. */
    float[][] eliminate(ArrayPool<float[]> pool, Workers workers) {
        run(FrontStage.ASSEMBLE, own.length, workers);
        for (panel = 0; panel < own.length; panel++) {
            int depth = Panels.depth(width, panel);
            for (int row = 0; row < depth; row += STRIP) {
                factoriseStrip(own[panel], depth, row);
            }
            int under = height - panel * WIDTH - Panels.padded(depth);
            run(FrontStage.DIVIDE, (under + ROWS_A_TASK - 1) / ROWS_A_TASK, workers);
            run(FrontStage.SUBTRACT, own.length - panel - 1, workers);
        }
        for (int p = 0; p < update.length; p++) {
            update[p] = pool.take(Panels.length(height - middle, below, p));
        }
        run(FrontStage.UPDATE, update.length, workers);
        return update;
    }

    private void run(FrontStage next, int tasks, Workers workers) {
        stage = next;
        if (height >= SHARED_ROWS) {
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
            addChildren(own[task], task * WIDTH, task * WIDTH, Panels.depth(width, task));
            addMatrix(task);
        } else if (stage == FrontStage.DIVIDE) {
            int depth = Panels.depth(width, panel);
            int from = Panels.padded(depth) + task * ROWS_A_TASK;
            int to = Math.min(from + ROWS_A_TASK, height - panel * WIDTH);
            for (int row = from; row < to; row += BLOCK) {
                divide(own[panel], depth, row, Math.min(BLOCK, to - row) / STRIP, depth);
            }
        } else if (stage == FrontStage.SUBTRACT) {
            int target = panel + 1 + task;
            subtract(panel, own[target], target * WIDTH, Panels.depth(width, target));
        } else {
            int columns = Panels.depth(below, task);
            addChildren(update[task], width + task * WIDTH, middle + task * WIDTH, columns);
            for (int p = 0; p < own.length; p++) {
                subtract(p, update[task], middle + task * WIDTH, columns);
            }
        }
    }

    /** A row of the front, with the padding counted. */
    private int shifted(int row) {
        return row < width ? row : row + middle - width;
    }

    private void addMatrix(int target) {
        Pattern pattern = structure.pattern;
        int depth = Panels.depth(width, target);
        for (int j = 0; j < depth; j++) {
            int column = structure.first[supernode] + target * WIDTH + j;
            int shift = pattern.rowStart()[column] - pattern.valueStart()[column];
            for (int at = pattern.diagonal(column); at < pattern.valueStart()[column + 1]; at++) {
                int row = shifted(structure.inFront[shift + at]) - target * WIDTH;
                own[target][Panels.row(row, depth) + STRIP * j] += (float) (scale * matrix.values[at]);
            }
        }
    }

    /** Sets a panel, whose first column is {@code from} in the front and {@code top} with padding, to the children's sum. */
    private void addChildren(float[] sum, int from, int top, int columns) {
        Arrays.fill(sum, 0, (height - top) * columns + 2 * Panels.MARGIN, 0);
        for (int c = supernode - 1; c >= structure.subtreeStart[supernode]; c = structure.subtreeStart[c] - 1) {
            int[] place = structure.inParent[c];
            int end = rank(place, from + columns);
            for (int j = rank(place, from); j < end; j = (j / WIDTH + 1) * WIDTH) {
                addColumns(c, j, Math.min(end, (j / WIDTH + 1) * WIDTH), sum, from, top, columns);
            }
        }
    }

    private static int rank(int[] ascending, int bound) {
        int found = Arrays.binarySearch(ascending, bound);
        return found < 0 ? ~found : found;
    }

    /** Adds some columns of one panel of a child, by runs of rows that stay neighbours within a strip. */
    private void addColumns(int child, int first, int end, float[] sum, int from, int top, int columns) {
        int[] place = structure.inParent[child];
        float[] source = updates[child][first / WIDTH];
        int origin = first / WIDTH * WIDTH;
        int depth = Panels.depth(place.length, first / WIDTH);
        for (int i = first, next; i < place.length; i = next) {
            int row = shifted(place[i]) - top;
            int lane = row & (STRIP - 1);
            int limit = Math.min(place.length, i + STRIP - Math.max(lane, i & (STRIP - 1)));
            next = i + 1;
            while (next < limit && shifted(place[next]) - top == row + next - i) {
                next++;
            }
            int start = Panels.row(i - origin, depth) - lane - STRIP * origin;
            int at = Panels.row(row - lane, columns) - STRIP * from;
            SingleKernel.addRows(source, start, lane, lane + next - i, place, first, Math.min(end, next), sum, at);
        }
    }

    /** Turns the first columns of up to three strips into L, tile by tile from the left. */
    private static void divide(float[] l, int depth, int row, int strips, int columns) {
        int a = Panels.row(row, depth);
        int step = STRIP * depth;
        for (int j = 0; j < columns; j += TILE) {
            int b = Panels.row(j, depth);
            if (j > 0) {
                SingleKernel.subtractProduct(l, a, step, b, j, l, a + STRIP * j, step, strips, depth - j);
            }
            for (int i = 0; i < strips; i++) {
                SingleKernel.divide(l, a + i * step + STRIP * j, b + STRIP * j, depth - j);
            }
        }
    }

    /** Turns a strip that the diagonal crosses into L. */
    private void factoriseStrip(float[] l, int depth, int row) {
        divide(l, depth, row, 1, row);
        int a = Panels.row(row, depth);
        for (int j = row; j < Math.min(depth, row + STRIP); j += TILE) {
            if (j > 0) {
                SingleKernel.subtractProduct(l, a, 0, a + j - row, j, l, a + STRIP * j, 0, 1, depth - j);
            }
            for (int column = j; column < Math.min(depth, j + TILE); column++) {
                factoriseColumn(l, a + STRIP * j, a + STRIP * column, column - row, column);
            }
        }
    }

    /** Finishes the column at {@code at}, in the tile that starts at {@code tile}. The diagonal is stored inverted. */
    private void factoriseColumn(float[] l, int tile, int at, int lane, int column) {
        for (int earlier = tile; earlier < at; earlier += STRIP) {
            for (int i = lane; i < STRIP; i++) {
                l[at + i] -= l[earlier + i] * l[earlier + lane];
            }
        }
        int unknown = structure.first[supernode] + panel * WIDTH + column;
        if (!(l[at + lane] > LOST * scale * Math.abs(matrix.values[structure.pattern.diagonal(unknown)]))) {
            throw new NotPositiveDefinite(unknown);
        }
        float inverse = (float) (1 / Math.sqrt(l[at + lane]));
        for (int i = 0; i < STRIP; i++) {
            l[at + i] = i < lane ? 0 : l[at + i] * inverse;
        }
        l[at + lane] = inverse;
    }

    /** Subtracts an own panel, times its transpose, from a later panel whose first row is {@code top}. */
    private void subtract(int source, float[] sum, int top, int columns) {
        float[] l = own[source];
        int depth = Panels.depth(width, source);
        int skipped = top - source * WIDTH;
        for (int row = 0; row < height - top; row += BLOCK) {
            int strips = Math.min(BLOCK, height - top - row) / STRIP;
            int a = Panels.row(skipped + row, depth);
            int at = Panels.row(row, columns);
            for (int j = 0; j < Math.min(columns, row + BLOCK); j += TILE) {
                int b = Panels.row(skipped + j, depth);
                SingleKernel.subtractProduct(
                        l, a, STRIP * depth, b, depth, sum, at + STRIP * j, STRIP * columns, strips, columns - j);
            }
        }
    }
}

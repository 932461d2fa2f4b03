package feynkrack.linalg.sparse;

import static feynkrack.linalg.sparse.Panels.WIDTH;
import static feynkrack.linalg.sparse.dense.SingleKernel.STRIP;

import feynkrack.linalg.sparse.dense.SingleKernel;
import feynkrack.parallel.Workers;
import java.util.Arrays;

/** {@link Substitution} in single precision, on {@link Panels}. */
final class SingleSubstitution {
    /** The rows under a panel's own are cut into tasks of at least this many, whatever the number of threads. */
    private static final int ROWS_A_TASK = 768;

    private static final int MOST_TASKS = 8;

    /** For each column of a panel, the terms of its product with y, lane by lane. */
    private static final ThreadLocal<float[]> SUMS = ThreadLocal.withInitial(() -> new float[WIDTH * STRIP]);

    private final SymbolicFactor structure;
    private final PanelStore store;
    private final Workers workers;
    /** Each supernode's stretch of the work vector, as long as its padded height. */
    private final float[][] stretches;

    SingleSubstitution(SymbolicFactor structure, PanelStore store, Workers workers) {
        this.structure = structure;
        this.store = store;
        this.workers = workers;
        stretches = new float[structure.supernodes()][];
        Arrays.setAll(stretches, s -> new float[Panels.height(structure, s)]);
    }

    void forward(int s, boolean[] member, double[] x) {
        int width = structure.width(s);
        float[] y = stretches[s];
        load(x, structure.first[s], y, width);
        for (int c = s - 1; c >= structure.subtreeStart[s]; c = structure.subtreeStart[c] - 1) {
            if (member[c]) {
                addChild(stretches[c], Panels.padded(structure.width(c)), structure.inParent[c], y, width);
            }
        }
        for (int p = 0; p < Panels.count(width); p++) {
            forwardPanel(store.read(s, p), Panels.depth(width, p), y, p * WIDTH);
        }
        unload(y, width, x, structure.first[s]);
    }

    private static void load(double[] x, int first, float[] y, int width) {
        for (int i = 0; i < width; i++) {
            y[i] = (float) x[first + i];
        }
        Arrays.fill(y, width, y.length, 0);
    }

    private static void unload(float[] y, int width, double[] x, int first) {
        for (int i = 0; i < width; i++) {
            x[first + i] = y[i];
        }
    }

    private static void addChild(float[] child, int middle, int[] place, float[] y, int width) {
        int padding = Panels.padded(width) - width;
        for (int i = 0; i < place.length; i++) {
            y[place[i] + (padding & (width - 1 - place[i]) >> 31)] += child[middle + i];
        }
    }

    private static int tasks(int rows) {
        return Math.min(MOST_TASKS, rows / (2 * ROWS_A_TASK) * 2);
    }

    /** The first row of one of the tasks that share the rows [from, to). */
    private static int cut(int from, int to, int task, int tasks) {
        return from + Panels.padded((to - from) * task / tasks);
    }

    private void forwardPanel(float[] l, int depth, float[] y, int top) {
        for (int row = 0; row < depth; row += STRIP) {
            int a = Panels.row(row, depth);
            SingleKernel.subtract(l, a, row, y, top, top + row);
            solveTriangle(l, a + STRIP * row, Math.min(STRIP, depth - row), y, top + row);
        }
        int from = Panels.padded(depth);
        int to = y.length - top;
        int tasks = tasks(to - from);
        if (tasks == 0) {
            subtract(l, depth, y, top, from, to);
        } else {
            workers.forEach(
                    tasks, k -> subtract(l, depth, y, top, cut(from, to, k, tasks), cut(from, to, k + 1, tasks)));
        }
    }

    private static void solveTriangle(float[] l, int t, int size, float[] y, int at) {
        for (int j = 0; j < size; j++) {
            float value = y[at + j] * l[t + STRIP * j + j];
            y[at + j] = value;
            for (int i = j + 1; i < size; i++) {
                y[at + i] -= l[t + STRIP * j + i] * value;
            }
        }
    }

    private static void subtract(float[] l, int depth, float[] y, int top, int from, int to) {
        for (int row = from; row < to; row += STRIP) {
            SingleKernel.subtract(l, Panels.MARGIN + row * depth, depth, y, top, top + row);
        }
    }

    void backward(int s, double[] x) {
        int width = structure.width(s);
        float[] y = stretches[s];
        load(x, structure.first[s], y, width);
        gather(x, structure.below[s], y, Panels.padded(width));
        for (int p = Panels.count(width) - 1; p >= 0; p--) {
            backwardPanel(store.read(s, p), Panels.depth(width, p), y, p * WIDTH);
        }
        unload(y, width, x, structure.first[s]);
    }

    private static void gather(double[] x, int[] rows, float[] y, int middle) {
        for (int i = 0; i < rows.length; i++) {
            y[middle + i] = (float) x[rows[i]];
        }
    }

    private void backwardPanel(float[] l, int depth, float[] y, int top) {
        int from = Panels.padded(depth);
        int to = y.length - top;
        int tasks = tasks(to - from);
        if (tasks > 0) {
            backwardShared(l, depth, y, top, tasks);
        }
        float[] sums = accumulate(l, depth, y, top, from, tasks > 0 ? from : to);
        for (int row = from - STRIP; row >= 0; row -= STRIP) {
            int a = Panels.row(row, depth);
            for (int j = Math.min(depth, row + STRIP) - 1; j >= row; j--) {
                solveColumn(l, a + STRIP * j, j - row, y, top + row, sums, STRIP * j);
            }
            SingleKernel.accumulate(l, a, row, y, top + row, sums);
        }
    }

    /** The column holds zeros above its diagonal, so its whole strip can be summed, which needs no loop of varying length. */
    private static void solveColumn(float[] l, int column, int lane, float[] y, int at, float[] sums, int sum) {
        float value = y[at + lane];
        y[at + lane] = 0;
        float even = 0;
        float odd = 0;
        for (int i = 0; i < STRIP; i += 2) {
            even += sums[sum + i] + l[column + i] * y[at + i];
            odd += sums[sum + i + 1] + l[column + i + 1] * y[at + i + 1];
        }
        y[at + lane] = (value - (even + odd)) * l[column + lane];
    }

    private void backwardShared(float[] l, int depth, float[] y, int top, int tasks) {
        int from = Panels.padded(depth);
        int to = y.length - top;
        float[] products = new float[tasks * depth];
        workers.forEach(tasks, k -> {
            float[] sums = accumulate(l, depth, y, top, cut(from, to, k, tasks), cut(from, to, k + 1, tasks));
            for (int j = 0; j < depth; j++) {
                products[k * depth + j] = sumOfLanes(sums, STRIP * j);
            }
        });
        for (int k = 0; k < tasks; k++) {
            for (int j = 0; j < depth; j++) {
                y[top + j] -= products[k * depth + j];
            }
        }
    }

    /** The Vector API's own reduction may sum in any order, and so would round differently once it is compiled. */
    private static float sumOfLanes(float[] sums, int at) {
        float sum = 0;
        for (int i = 0; i < STRIP; i += 4) {
            sum += (sums[at + i] + sums[at + i + 1]) + (sums[at + i + 2] + sums[at + i + 3]);
        }
        return sum;
    }

    /** Reads downwards, as the whole backward substitution does, so that the processor fetches ahead. */
    private static float[] accumulate(float[] l, int depth, float[] y, int top, int from, int to) {
        float[] sums = SUMS.get();
        Arrays.fill(sums, 0, STRIP * depth, 0);
        for (int row = to - STRIP; row >= from; row -= STRIP) {
            SingleKernel.accumulate(l, Panels.MARGIN + row * depth, depth, y, top + row, sums);
        }
        return sums;
    }
}

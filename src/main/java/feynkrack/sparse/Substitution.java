package feynkrack.sparse;

import static feynkrack.sparse.Front.PANEL;

import feynkrack.parallel.Workers;
import feynkrack.sparse.dense.Kernels;
import java.util.Arrays;

/**
 * Forward and backward substitution, one supernode at a time. Each supernode has a vector as long as its front. Going
 * forward it sums its children's vectors in a fixed order, so no two threads write to one place.
 */
final class Substitution {
    private static final int TILE = Kernels.TILE;
    /** Panels with this many rows under their triangle are shared among threads. */
    private static final int SHARED_ROWS = 512;

    private static final int COLUMNS_A_TASK = 20;

    private final SymbolicFactor structure;
    private final double[][][] factor;
    private final Kernels kernels;
    private final Workers workers;
    private final double[][] vectors;

    Substitution(SymbolicFactor structure, double[][][] factor, Kernels kernels, Workers workers) {
        this.structure = structure;
        this.factor = factor;
        this.kernels = kernels;
        this.workers = workers;
        vectors = new double[factor.length][];
        for (int s = 0; s < factor.length; s++) {
            vectors[s] = new double[structure.width(s) + structure.below[s].length];
        }
    }

    /** Solves a supernode's rows of L y = x in place, taking x to be zero outside the members. */
    void forward(int s, boolean[] member, double[] x) {
        double[] y = vectors[s];
        int width = structure.width(s);
        System.arraycopy(x, structure.first[s], y, 0, width);
        Arrays.fill(y, width, y.length, 0);
        for (int c = s - 1; c >= structure.subtreeStart[s]; c = structure.subtreeStart[c] - 1) {
            if (member[c]) {
                int[] place = structure.inParent[c];
                Front.scatter(vectors[c], vectors[c].length - place.length, place, 0, place.length, y, 0);
            }
        }
        for (int from = 0; from < width; from += PANEL) {
            forwardPanel(factor[s][from / PANEL], y, from, Math.min(width, from + PANEL));
        }
        System.arraycopy(y, 0, x, structure.first[s], width);
    }

    private void forwardPanel(double[] l, double[] y, int from, int to) {
        int stride = y.length - from;
        int end = y.length - to >= SHARED_ROWS ? to : y.length;
        int j = from;
        for (; j + TILE <= to; j += TILE) {
            int at = (j - from) * stride - from;
            int d0 = at + j;
            int d1 = d0 + stride + 1;
            int d2 = d1 + stride + 1;
            double y0 = y[j] * l[d0];
            double y1 = (y[j + 1] - l[d0 + 1] * y0) * l[d1];
            double y2 = (y[j + 2] - l[d0 + 2] * y0 - l[d1 + 1] * y1) * l[d2];
            y[j + 3] = (y[j + 3] - l[d0 + 3] * y0 - l[d1 + 2] * y1 - l[d2 + 1] * y2) * l[d2 + stride + 1];
            y[j] = y0;
            y[j + 1] = y1;
            y[j + 2] = y2;
            kernels.subtractColumns(l, at, stride, y, j, j + TILE, end);
        }
        for (; j < to; j++) {
            int at = (j - from) * stride - from;
            y[j] *= l[at + j];
            subtractColumn(l, at, y, j);
        }
        if (end < y.length) {
            forwardShared(l, y, from, to);
        }
    }

    private static void subtractColumn(double[] l, int at, double[] y, int j) {
        double value = y[j];
        for (int i = j + 1; i < y.length; i++) {
            y[i] -= l[at + i] * value;
        }
    }

    /** Cuts fall on whole vectors, so that they change no sum. */
    private void forwardShared(double[] l, double[] y, int from, int to) {
        int stride = y.length - from;
        int rows = y.length - to;
        int tasks = Math.min(workers.threads(), 2 * rows / SHARED_ROWS);
        int share = ((rows + tasks - 1) / tasks + 7) & -8;
        workers.forEach(tasks, task -> {
            int start = Math.min(y.length, to + task * share);
            int end = Math.min(y.length, start + share);
            for (int j = from; j + TILE <= to; j += TILE) {
                kernels.subtractColumns(l, (j - from) * stride - from, stride, y, j, start, end);
            }
        });
    }

    /** Solves a supernode's rows of L^T y = x in place, given y at its ancestors. */
    void backward(int s, double[] x) {
        double[] y = vectors[s];
        int width = structure.width(s);
        int[] below = structure.below[s];
        System.arraycopy(x, structure.first[s], y, 0, width);
        for (int i = 0; i < below.length; i++) {
            y[width + i] = x[below[i]];
        }
        double[] lanes = LANES.get();
        for (int p = factor[s].length - 1; p >= 0; p--) {
            backwardPanel(factor[s][p], y, p * PANEL, Math.min(width, (p + 1) * PANEL), lanes);
        }
        System.arraycopy(y, 0, x, structure.first[s], width);
    }

    private static final ThreadLocal<double[]> LANES = ThreadLocal.withInitial(() -> new double[32]);

    private void backwardPanel(double[] l, double[] y, int from, int to, double[] lanes) {
        int stride = y.length - from;
        int end = y.length - to >= SHARED_ROWS ? to : y.length;
        int tiled = from + ((to - from) & -TILE);
        if (end < y.length) {
            backwardShared(l, y, from, tiled, to);
        }
        for (int j = to - 1; j >= tiled; j--) {
            int at = (j - from) * stride - from;
            y[j] = (y[j] - dot(l, at, y, j + 1)) * l[at + j];
        }
        for (int j = tiled - TILE; j >= from; j -= TILE) {
            int at = (j - from) * stride - from;
            kernels.subtractDots(l, at, stride, y, j, j + TILE, end, lanes);
            int d0 = at + j;
            int d1 = d0 + stride + 1;
            int d2 = d1 + stride + 1;
            double y3 = y[j + 3] * l[d2 + stride + 1];
            double y2 = (y[j + 2] - l[d2 + 1] * y3) * l[d2];
            double y1 = (y[j + 1] - l[d1 + 2] * y3 - l[d1 + 1] * y2) * l[d1];
            y[j] = (y[j] - l[d0 + 3] * y3 - l[d0 + 2] * y2 - l[d0 + 1] * y1) * l[d0];
            y[j + 1] = y1;
            y[j + 2] = y2;
            y[j + 3] = y3;
        }
    }

    private static double dot(double[] l, int at, double[] y, int from) {
        double sum = 0;
        for (int i = from; i < y.length; i++) {
            sum += l[at + i] * y[i];
        }
        return sum;
    }

    private void backwardShared(double[] l, double[] y, int from, int tiled, int to) {
        int stride = y.length - from;
        workers.forEach((tiled - from + COLUMNS_A_TASK - 1) / COLUMNS_A_TASK, task -> {
            int start = from + task * COLUMNS_A_TASK;
            double[] lanes = LANES.get();
            for (int j = start; j < Math.min(tiled, start + COLUMNS_A_TASK); j += TILE) {
                kernels.subtractDots(l, (j - from) * stride - from, stride, y, j, to, y.length, lanes);
            }
        });
    }
}

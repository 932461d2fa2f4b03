package feynkrack.linalg.sparse;

import static feynkrack.linalg.sparse.Front.PANEL;
import static feynkrack.linalg.sparse.dense.Kernel.TILE;

import feynkrack.linalg.sparse.dense.Tiles;
import feynkrack.parallel.Workers;
import java.util.Arrays;

/**
 * Forward and backward substitution, one supernode at a time. Each supernode has a stretch of the work vector y, as long
 * as its padded height. Going forward it sums its children's stretches in a fixed order, so no two threads write to one
 * place.
 */
final class Substitution {
    /** Panels with this many rows under their own are shared among threads; for fewer, handing over costs more. */
    private static final int SHARED_ROWS = 1500;

    private static final int COLUMNS_A_TASK = 20;

    private final SymbolicFactor structure;
    private final Factor factor;
    private final Workers workers;
    private final double[] y;
    /** Where each supernode's stretch starts, and where its rows below start. */
    private final int[] top;

    private final int[] middle;
    /** For each row below: its unknown, and its place in the parent's stretch. */
    private final int[] unknown;

    private final int[] inParent;

    Substitution(Factor factor, Workers workers) {
        this.factor = factor;
        this.workers = workers;
        structure = factor.structure;
        int count = structure.supernodes();
        top = new int[count + 1];
        middle = new int[count];
        for (int s = 0; s < count; s++) {
            top[s + 1] = Math.addExact(top[s], factor.height(s));
            middle[s] = top[s] + factor.width(s);
        }
        y = new double[top[count]];
        unknown = new int[y.length];
        inParent = new int[y.length];
        for (int s = 0; s < count; s++) {
            if (structure.parent[s] >= 0) {
                link(s, structure.parent[s]);
            }
        }
    }

    private void link(int s, int parent) {
        int[] place = structure.inParent[s];
        int width = structure.width(parent);
        System.arraycopy(structure.below[s], 0, unknown, middle[s], place.length);
        for (int i = 0; i < place.length; i++) {
            inParent[middle[s] + i] = place[i] + (place[i] < width ? top[parent] : middle[parent] - width);
        }
    }

    /** Solves a supernode's rows of L y = x in place, taking x to be zero outside the members. */
    void forward(int s, boolean[] member, double[] x) {
        int width = structure.width(s);
        System.arraycopy(x, structure.first[s], y, top[s], width);
        Arrays.fill(y, top[s] + width, top[s + 1], 0);
        for (int c = s - 1; c >= structure.subtreeStart[s]; c = structure.subtreeStart[c] - 1) {
            if (member[c]) {
                Front.scatter(y, 0, inParent, middle[c], top[c + 1], y, 0);
            }
        }
        for (int from = 0; from < width; from += PANEL) {
            forwardPanel(s, from);
        }
        System.arraycopy(y, top[s], x, structure.first[s], width);
    }

    /** The first row that the threads share, or the height if they share none. */
    private int split(int to, int height) {
        return height - to < SHARED_ROWS ? height : to;
    }

    private void forwardPanel(int s, int from) {
        int panel = factor.firstPanel[s] + from / PANEL;
        double[] l = factor.slab(panel);
        int origin = top[s];
        int height = top[s + 1] - origin;
        int to = Math.min(middle[s] - origin, from + PANEL);
        int split = workers.threads() == 1 ? height : split(to, height);
        int t = factor.start[panel];
        for (int column = from; column < to; column += TILE) {
            int j = origin + column;
            Tiles.solve(l, t, y, j);
            Tiles.subtract(l, t + Tiles.TRIANGLE, y, j, j + TILE, origin + split);
            t += Factor.tileLength(column, height);
        }
        if (split < height) {
            forwardShared(panel, origin, from, to, height);
        }
    }

    /** Each row is one task's alone, so the cuts change no sum. */
    private void forwardShared(int panel, int origin, int from, int to, int height) {
        int tasks = Math.min(workers.threads(), 2 * (height - to) / SHARED_ROWS);
        workers.forEach(tasks, task -> {
            int first = to + task * (height - to) / tasks;
            int end = to + (task + 1) * (height - to) / tasks;
            int t = factor.start[panel];
            for (int column = from; column < to; column += TILE) {
                int at = Factor.row(t, column, first);
                Tiles.subtract(factor.slab(panel), at, y, origin + column, origin + first, origin + end);
                t += Factor.tileLength(column, height);
            }
        });
    }

    /** Solves a supernode's rows of L^T y = x in place, given y at its ancestors. */
    void backward(int s, double[] x) {
        int width = structure.width(s);
        System.arraycopy(x, structure.first[s], y, top[s], width);
        // Clears what an earlier solve with a NaN in it may have left in the padding.
        Arrays.fill(y, top[s] + width, middle[s], 0);
        for (int i = middle[s]; i < top[s + 1]; i++) {
            y[i] = x[unknown[i]];
        }
        for (int from = (width - 1) / PANEL * PANEL; from >= 0; from -= PANEL) {
            backwardPanel(s, from);
        }
        System.arraycopy(y, top[s], x, structure.first[s], width);
    }

    private void backwardPanel(int s, int from) {
        int panel = factor.firstPanel[s] + from / PANEL;
        double[] l = factor.slab(panel);
        int origin = top[s];
        int height = top[s + 1] - origin;
        int to = Math.min(middle[s] - origin, from + PANEL);
        int split = split(to, height);
        if (split < height) {
            backwardShared(panel, origin, from, to, height);
        }
        int t = factor.end[panel];
        for (int column = to - TILE; column >= from; column -= TILE) {
            int j = origin + column;
            t -= Factor.tileLength(column, height);
            Tiles.subtractTransposed(l, t + Tiles.TRIANGLE, y, j, j + TILE, origin + split);
            Tiles.solveTransposed(l, t, y, j);
        }
    }

    /** Each column is one task's alone. */
    private void backwardShared(int panel, int origin, int from, int to, int height) {
        workers.forEach((to - from + COLUMNS_A_TASK - 1) / COLUMNS_A_TASK, task -> {
            int end = to - task * COLUMNS_A_TASK;
            int t = factor.end[panel];
            for (int column = to - TILE; column >= Math.max(from, end - COLUMNS_A_TASK); column -= TILE) {
                t -= Factor.tileLength(column, height);
                if (column < end) {
                    int at = Factor.row(t, column, to);
                    Tiles.subtractTransposed(factor.slab(panel), at, y, origin + column, origin + to, origin + height);
                }
            }
        });
    }
}

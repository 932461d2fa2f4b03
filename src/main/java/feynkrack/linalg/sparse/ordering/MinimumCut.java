package feynkrack.linalg.sparse.ordering;

import java.util.Arrays;

/**
 * The fewest vertices that separate the sides within a band around a separator. By Menger's theorem they are as many as
 * the disjoint paths across the band, which are found by augmenting. Each vertex is an entry and an exit, joined by an
 * arc that carries one path.
 */
final class MinimumCut {
    private static final int NONE = -1;
    private static final int SOURCE = -2;

    private final int[] start;
    private final int[] adjacent;
    /** As bits 1 and 4: whether a vertex touches the left or the right side beyond the band. */
    private final int[] touches;
    /** The vertex from which a path enters each vertex. */
    private final int[] previous;
    /** The vertex from whose exit the search reached each entry, and from whose entry each exit. */
    private final int[] entryFrom;

    private final int[] exitFrom;
    /** The first vertex of the search tree that holds each exit. */
    private final int[] root;

    private final boolean[] spent;
    private final int[] queue;
    private int tail;

    private MinimumCut(Graph band, int[] touches) {
        this.touches = touches;
        start = band.start();
        adjacent = band.adjacent();
        int size = band.size();
        previous = new int[size];
        Arrays.fill(previous, NONE);
        entryFrom = new int[size];
        exitFrom = new int[size];
        root = new int[size];
        spent = new boolean[size];
        queue = new int[size];
    }

    /** New sides, in which each side has given up at most that many vertices. */
    static int[] near(Graph graph, int[] side, int fromLeft, int fromRight) {
        int[] result = side.clone();
        int[] between = NestedDissection.select(side, Separator.BETWEEN);
        int[] band = Arrays.copyOf(between, between.length + fromLeft + fromRight);
        int[] room = {fromLeft, 0, fromRight};
        int[] touches = new int[band.length];
        int size = between.length;
        for (int i = 0; i < size; i++) {
            for (int e = graph.start()[band[i]]; e < graph.start()[band[i] + 1]; e++) {
                int u = graph.adjacent()[e];
                if (room[result[u]] > 0) {
                    room[result[u]]--;
                    result[u] = Separator.BETWEEN;
                    band[size++] = u;
                }
                touches[i] |= 1 << result[u];
            }
        }
        MinimumCut cut = new MinimumCut(graph.induced(Arrays.copyOf(band, size)), touches);
        boolean grown = true;
        while (grown) {
            grown = cut.search();
        }
        for (int i = 0; i < size; i++) {
            boolean entered = cut.entryFrom[i] != NONE;
            result[band[i]] = cut.exitFrom[i] != NONE ? Separator.LEFT : entered ? Separator.BETWEEN : Separator.RIGHT;
        }
        return result;
    }

    /** Grows a tree from every vertex on the left at once, and adds a path for each tree that reaches the right. */
    private boolean search() {
        Arrays.fill(entryFrom, NONE);
        Arrays.fill(exitFrom, NONE);
        Arrays.fill(spent, false);
        tail = 0;
        for (int v = 0; v < queue.length; v++) {
            if ((touches[v] & (1 << Separator.LEFT)) != 0) {
                enter(v, SOURCE, v);
            }
        }
        boolean grown = false;
        for (int head = 0; head < tail; head++) {
            grown |= leave(queue[head]);
        }
        return grown;
    }

    private boolean leave(int v) {
        int tree = root[v];
        if (spent[tree]) {
            return false;
        }
        if ((touches[v] & (1 << Separator.RIGHT)) != 0) {
            spent[tree] = true;
            augment(v);
            return true;
        }
        for (int e = start[v]; e < start[v + 1]; e++) {
            if (entryFrom[adjacent[e]] == NONE) {
                enter(adjacent[e], v, tree);
            }
        }
        if (entryFrom[v] == NONE) {
            enter(v, v, tree);
        }
        return false;
    }

    /** From the entry of a free vertex the search goes on to its exit; from any other, back along its path. */
    private void enter(int v, int from, int tree) {
        entryFrom[v] = from;
        int next = previous[v] == NONE ? v : previous[v];
        if (next != SOURCE && exitFrom[next] == NONE) {
            exitFrom[next] = v;
            root[next] = tree;
            queue[tail++] = next;
        }
    }

    private void augment(int last) {
        for (int exit = last; exit != SOURCE; ) {
            int entry = exitFrom[exit];
            exit = entryFrom[entry];
            previous[entry] = exit == entry ? NONE : exit;
        }
    }
}

package feynkrack.linalg.sparse;

import feynkrack.linalg.sparse.ordering.Graph;
import java.util.Arrays;

/**
 * The elimination tree of an ordered graph (Liu 1990), with its vertices gathered into relaxed supernodes (Ashcraft and
 * Grimes 1989) and renumbered so that every supernode and every subtree is consecutive.
 *
 * @param order the vertices in their final order
 * @param start where each supernode starts in that order, and where the last ends
 * @param parent of each supernode, or -1
 * @param below the number of rows under each supernode's diagonal block
 * @param entries the non-zeros of L, without the zeros that relaxation stores
 */
record Supernodes(int[] order, int[] start, int[] parent, int[] below, long entries) {
    /** Gathers the vertices of a graph that is numbered in elimination order. */
    static Supernodes of(Graph graph) {
        int size = graph.size();
        int[] parent = new int[size];
        int[] below = new int[size];
        int[] seenBy = new int[size];
        for (int v = 0; v < size; v++) {
            walkRow(graph, v, parent, below, seenBy);
        }
        int[] width = graph.weight().clone();
        long entries = 0;
        for (int v = 0; v < size; v++) {
            entries += trapezium(width[v], below[v]);
        }
        int[] top = gather(parent, below, width);
        return renumber(parent, below, top, entries);
    }

    /** The entries on and under the diagonal of a supernode. */
    static long trapezium(int width, int below) {
        return (long) width * (width + 1) / 2 + (long) width * below;
    }

    /** Visits the columns in which row v of L is not zero: the paths from v's earlier neighbours up to v. */
    private static void walkRow(Graph graph, int v, int[] parent, int[] below, int[] seenBy) {
        int[] adjacent = graph.adjacent();
        int weight = graph.weight()[v];
        parent[v] = -1;
        for (int e = graph.start()[v]; e < graph.start()[v + 1]; e++) {
            for (int u = adjacent[e]; u < v && seenBy[u] != v; u = parent[u]) {
                seenBy[u] = v;
                below[u] += weight;
                if (parent[u] < 0) {
                    parent[u] = v;
                }
            }
        }
    }

    /** The last vertex of each vertex's supernode. Merges that store no zero come first, then the cheap ones. */
    private static int[] gather(int[] parent, int[] below, int[] width) {
        int size = parent.length;
        int[] top = new int[size];
        int[] chained = new int[size];
        Arrays.fill(chained, -1);
        for (int v = 0; v < size; v++) {
            int p = parent[v];
            if (p >= 0 && chained[p] < 0 && below[v] == width[p] + below[p]) {
                chained[p] = v;
                width[p] += width[v];
            }
        }
        for (int v = size - 1; v >= 0; v--) {
            top[v] = parent[v] >= 0 && chained[parent[v]] == v ? top[parent[v]] : v;
        }
        for (int v = 0; v < size; v++) {
            if (top[v] == v && parent[v] >= 0) {
                int p = top[parent[v]];
                if (worthMerging(width[v], below[v], width[p] + below[p])) {
                    width[p] += width[v];
                    top[v] = p;
                }
            }
        }
        for (int v = size - 1; v >= 0; v--) {
            top[v] = top[top[v]];
        }
        return top;
    }

    /** A merge stores zeros, and saves handing the child's rows to the parent in each solve and factorisation. */
    private static boolean worthMerging(int width, int below, int parentRows) {
        long zeros = (long) width * (parentRows - below);
        return zeros <= 32 + 2L * below + (long) below * below / 128;
    }

    private static Supernodes renumber(int[] parent, int[] below, int[] top, long entries) {
        int size = parent.length;
        // Vertex `size` stands for a root above all trees.
        int[] own = new int[size + 1];
        int[] vertices = new int[size + 1];
        int[] nodes = new int[size + 1];
        for (int v = 0; v < size; v++) {
            own[top[v]]++;
            if (top[v] == v) {
                int p = parent[v] < 0 ? size : top[parent[v]];
                vertices[v] += own[v];
                vertices[p] += vertices[v];
                nodes[p] += ++nodes[v];
            }
        }
        int count = nodes[size];
        int[] order = new int[size];
        int[] start = new int[count + 1];
        int[] parents = new int[count];
        int[] belows = new int[count];
        int[] number = new int[size + 1];
        number[size] = -1;
        start[count] = size;
        // From the top down, vertices[v] and nodes[v] turn from a subtree's size to the end of its unfilled room.
        for (int v = size - 1; v >= 0; v--) {
            if (top[v] == v) {
                int p = parent[v] < 0 ? size : top[parent[v]];
                int s = nodes[p] - 1;
                int end = vertices[p];
                nodes[p] -= nodes[v];
                vertices[p] -= vertices[v];
                nodes[v] = s;
                vertices[v] = end - own[v];
                number[v] = s;
                start[s] = vertices[v];
                parents[s] = number[p];
                belows[s] = below[v];
            }
            order[start[number[top[v]]] + --own[top[v]]] = v;
        }
        return new Supernodes(order, start, parents, belows, entries);
    }
}

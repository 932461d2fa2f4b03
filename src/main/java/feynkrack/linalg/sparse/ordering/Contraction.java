package feynkrack.linalg.sparse.ordering;

import java.util.Arrays;

/** A graph about half the size of another, made by merging pairs of light vertices along heavy edges. */
final class Contraction {
    /** Primes by which a seed steps through the vertices. */
    private static final int[] STEPS = {1, 1_000_000_007, 998_244_353, 1_500_450_271};

    final Graph coarse;
    final int[] coarseEdgeWeight;

    private final int[] start;
    private final int[] adjacent;
    private final int[] weight;
    private final int[] edgeWeight;
    private final int[] merged;

    Contraction(Graph graph, int[] edgeWeight, int seed) {
        this.edgeWeight = edgeWeight;
        start = graph.start();
        adjacent = graph.adjacent();
        weight = graph.weight();
        int size = graph.size();
        merged = new int[size];
        Arrays.fill(merged, -1);
        int[] pairs = new int[2 * size];
        int count = match(STEPS[seed % STEPS.length] % size, seed % size, pairs);
        coarse = new Graph(new int[count + 1], new int[start[size]], new int[count]);
        coarseEdgeWeight = new int[start[size]];
        int[] slot = new int[count];
        for (int c = 0; c < count; c++) {
            merge(c, pairs[2 * c], pairs[2 * c + 1], slot);
        }
    }

    private int match(int step, int first, int[] pairs) {
        int count = 0;
        int v = first;
        for (int i = 0; i < merged.length; i++) {
            if (merged[v] < 0) {
                int mate = mate(v);
                merged[v] = count;
                merged[mate] = count;
                pairs[2 * count] = v;
                pairs[2 * count + 1] = mate;
                count++;
            }
            v += step - merged.length;
            v += merged.length & (v >> 31);
        }
        return count;
    }

    /** The free neighbour with the most edge weight for its own, or v if there is none. */
    private int mate(int v) {
        int best = v;
        long bestEdge = 0;
        long bestWeight = 1;
        for (int e = start[v]; e < start[v + 1]; e++) {
            int u = adjacent[e];
            if (merged[u] < 0 && edgeWeight[e] * bestWeight > bestEdge * weight[u]) {
                best = u;
                bestEdge = edgeWeight[e];
                bestWeight = weight[u];
            }
        }
        return best;
    }

    private void merge(int c, int v, int mate, int[] slot) {
        int from = coarse.start()[c];
        int end = addEdges(c, v, from, from, slot);
        coarse.weight()[c] = weight[v];
        if (mate != v) {
            end = addEdges(c, mate, from, end, slot);
            coarse.weight()[c] += weight[mate];
        }
        coarse.start()[c + 1] = end;
    }

    /** A coarse vertex's slot is one more than the place of the latest edge to it. */
    private int addEdges(int c, int v, int from, int end, int[] slot) {
        int[] coarseAdjacent = coarse.adjacent();
        for (int e = start[v]; e < start[v + 1]; e++) {
            int u = merged[adjacent[e]];
            if (u != c) {
                int isNew = (slot[u] - 1 - from) >> 31;
                end -= isNew;
                int at = (end & isNew) | (slot[u] & ~isNew);
                slot[u] = at;
                coarseAdjacent[at - 1] = u;
                coarseEdgeWeight[at - 1] += edgeWeight[e];
            }
        }
        return end;
    }

    /** Gives each fine vertex the label of its coarse one. */
    int[] expand(int[] labels) {
        int[] fine = new int[merged.length];
        for (int v = 0; v < fine.length; v++) {
            fine[v] = labels[merged[v]];
        }
        return fine;
    }
}

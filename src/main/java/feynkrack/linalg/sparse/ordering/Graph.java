package feynkrack.linalg.sparse.ordering;

import java.util.Arrays;

/** An undirected graph without loops. The neighbours of v are {@code adjacent[start[v]]} up to {@code start[v + 1]}. */
public record Graph(int[] start, int[] adjacent, int[] weight) {
    public int size() {
        return weight.length;
    }

    public long totalWeight() {
        long total = 0;
        for (int each : weight) {
            total += each;
        }
        return total;
    }

    /** About how many entries the graph's matrix has, if weights count unknowns. */
    public long couplings() {
        long count = 0;
        for (int v = 0; v < size(); v++) {
            count += (start[v + 1] - start[v] + 1L) * weight[v] * weight[v];
        }
        return count;
    }

    /** Joins the vertices of each clique. Vertices of no weight are left without edges. */
    public static Graph ofCliques(int[] weight, int[] cliqueStart, int[] cliqueVertices) {
        int size = weight.length;
        int cliques = Math.max(0, cliqueStart.length - 1);
        int[] first = new int[size + 2];
        for (int c = 0; c < cliques; c++) {
            count(cliqueVertices, cliqueStart[c], cliqueStart[c + 1], first);
        }
        for (int v = 0; v < size; v++) {
            first[v + 2] += first[v + 1];
        }
        int[] cliquesOf = new int[first[size + 1]];
        for (int c = 0; c < cliques; c++) {
            enter(c, cliqueVertices, cliqueStart[c], cliqueStart[c + 1], first, cliquesOf);
        }
        int[] start = new int[size + 1];
        int[] adjacent = new int[cliquesOf.length + size];
        int[] seenBy = new int[size];
        for (int v = 0; v < size; v++) {
            seenBy[v] = weight[v] == 0 ? Integer.MAX_VALUE : -1;
        }
        for (int v = 0; v < size; v++) {
            int end = start[v];
            if (weight[v] > 0) {
                if (adjacent.length - end < size) {
                    adjacent = Arrays.copyOf(adjacent, Math.addExact(end + end / 2, size));
                }
                seenBy[v] = v;
                for (int i = first[v]; i < first[v + 1]; i++) {
                    int c = cliquesOf[i];
                    end = join(v, cliqueVertices, cliqueStart[c], cliqueStart[c + 1], seenBy, adjacent, end);
                }
            }
            start[v + 1] = end;
        }
        return new Graph(start, adjacent, weight);
    }

    private static void count(int[] vertices, int from, int to, int[] first) {
        for (int i = from; i < to; i++) {
            first[vertices[i] + 2]++;
        }
    }

    private static void enter(int clique, int[] vertices, int from, int to, int[] first, int[] cliquesOf) {
        for (int i = from; i < to; i++) {
            cliquesOf[first[vertices[i] + 1]++] = clique;
        }
    }

    private static int join(int v, int[] vertices, int from, int to, int[] seenBy, int[] adjacent, int end) {
        for (int i = from; i < to; i++) {
            int u = vertices[i];
            if (seenBy[u] < v) {
                seenBy[u] = v;
                adjacent[end++] = u;
            }
        }
        return end;
    }

    /** The graph of a coarser mesh of the same shape, with at most some vertices if it can be had, each of weight 1. */
    public Graph coarsened(int most) {
        Graph graph = this;
        int[] edgeWeight = new int[start[size()]];
        Arrays.fill(edgeWeight, 1);
        for (int before = Integer.MAX_VALUE; graph.size() > most && graph.size() < 0.9 * before; ) {
            before = graph.size();
            Contraction contraction = new Contraction(graph, edgeWeight, 0);
            graph = contraction.coarse;
            edgeWeight = contraction.coarseEdgeWeight;
        }
        return new Graph(
                graph.start,
                graph.adjacent,
                Arrays.stream(graph.weight).map(Integer::signum).toArray());
    }

    /** The graph on the given vertices, numbered as listed. */
    public Graph induced(int[] vertices) {
        int[] numberPlusOne = new int[size()];
        int[] weights = new int[vertices.length];
        int edges = 0;
        for (int i = 0; i < vertices.length; i++) {
            int v = vertices[i];
            numberPlusOne[v] = i + 1;
            weights[i] = weight[v];
            edges += start[v + 1] - start[v];
        }
        int[] starts = new int[vertices.length + 1];
        int[] kept = new int[edges];
        for (int i = 0; i < vertices.length; i++) {
            starts[i + 1] = renumber(vertices[i], numberPlusOne, kept, starts[i]);
        }
        return new Graph(starts, kept, weights);
    }

    private int renumber(int v, int[] numberPlusOne, int[] kept, int end) {
        for (int e = start[v]; e < start[v + 1]; e++) {
            int u = numberPlusOne[adjacent[e]];
            kept[end] = u - 1;
            end += -u >>> 31;
        }
        return end;
    }
}

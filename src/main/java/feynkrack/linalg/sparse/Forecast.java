package feynkrack.linalg.sparse;

import feynkrack.linalg.sparse.ordering.Graph;
import feynkrack.linalg.sparse.ordering.NestedDissection;
import feynkrack.parallel.Workers;
import java.util.stream.IntStream;

/**
 * A quick, low estimate of a factor's memory, so that a case far too large need not be ordered to be refused. Two
 * coarsened copies of the graph are ordered instead, and the growth of L between them is carried on.
 */
public final class Forecast {
    private static final int COARSE = 24_000;

    /** In a solid, L grows as the number of vertices to this power, once they are many. Until then it grows faster. */
    private static final double STEEPEST = 4.0 / 3;

    /** More than the factor of a solid of ten million cells takes. */
    private static final long MOST_BYTES_AN_UNKNOWN = 16_000;

    /** Keeps the estimate below the truth. */
    private static final double CAUTION = 0.8;

    private Forecast() {}

    /**
     * The least bytes of memory that the built-in solver will take, or 0 where it clearly fits in some room. The other
     * arguments are those of {@link SymbolicFactor#analyse}.
     */
    public static long leastBytes(
            int[] unknownsOfVertex, int[] cliqueStart, int[] cliqueVertices, long room, Workers workers) {
        long unknowns = 0;
        for (int count : unknownsOfVertex) {
            unknowns += count;
        }
        if (unknownsOfVertex.length < 2 * COARSE || MOST_BYTES_AN_UNKNOWN * unknowns < room) {
            return 0;
        }
        Graph graph = Graph.ofCliques(unknownsOfVertex, cliqueStart, cliqueVertices);
        return Memory.least(entries(graph, COARSE, workers), graph.couplings(), unknowns);
    }

    static long entries(Graph whole, int coarseVertices, Workers workers) {
        Graph graph = whole.induced(IntStream.range(0, whole.size())
                .filter(v -> whole.weight()[v] > 0)
                .toArray());
        Graph coarse = graph.coarsened(coarseVertices);
        Graph coarser = coarse.coarsened(coarse.size() / 6);
        double entries = fill(coarse, workers);
        double power = Math.log(entries / fill(coarser, workers))
                / Math.log((double) coarse.totalWeight() / coarser.totalWeight());
        double weight = (double) graph.totalWeight() / graph.size();
        double ratio = (double) graph.size() / coarse.size();
        return (long)
                (CAUTION * weight * weight * entries * Math.pow(ratio, power > 1 ? Math.min(power, STEEPEST) : 1));
    }

    private static double fill(Graph graph, Workers workers) {
        return (double) Supernodes.of(graph.induced(NestedDissection.order(graph, workers)))
                .entries();
    }
}

package feynkrack.linalg.sparse.ordering;

import feynkrack.parallel.Workers;
import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * Multilevel bisection (Karypis and Kumar 1998): contract the graph, separate the smallest one, and improve the separator
 * on the way back. A large graph is tried several times from a middle level down, with different contractions.
 */
final class Bisection {
    private static final int COARSEST = 50;
    private static final int SEEDS = 4;
    private static final int TRIES = 5;
    /** Vertices times squared degree, from which on the saving in the factor pays for several tries. */
    private static final double TRIED_FROM = 4e5;
    /** The size of separator from which on it pays for a minimum cut. */
    private static final int CUT_FROM = 60;

    private Bisection() {}

    /** The side of each vertex. */
    static int[] of(Graph graph, Workers workers) {
        int[] edgeWeight = new int[graph.start()[graph.size()]];
        Arrays.fill(edgeWeight, 1);
        double edges = edgeWeight.length;
        int triedAt = edges * edges / graph.size() > TRIED_FROM ? graph.size() / 8 : 0;
        Separator best = separate(graph, edgeWeight, 0, triedAt, workers);
        if (best.size() < CUT_FROM) {
            return best.side;
        }
        int left = NestedDissection.select(best.side, Separator.LEFT).length;
        int right = graph.size() - best.size() - left;
        int[] cut = MinimumCut.near(graph, best.side, band(left, right, best.size()), band(right, left, best.size()));
        return best(new Separator[] {best, new Separator(graph, cut).improve()}).side;
    }

    /** How many vertices a side lends to the band: a few layers, as long as it keeps a fair share of the graph. */
    private static int band(int own, int other, int between) {
        return Math.min(5 * between, Math.max(own / 10, own - (own + other) / 4));
    }

    private static Separator separate(Graph graph, int[] edgeWeight, int seed, int triedAt, Workers workers) {
        if (graph.size() <= triedAt) {
            Separator[] tries = new Separator[TRIES];
            workers.forEach(TRIES, new IntConsumer() {
                @Override
                public void accept(int i) {
                    tries[i] = separate(graph, edgeWeight, i, 0, workers);
                }
            });
            return best(tries);
        }
        if (graph.size() > COARSEST) {
            Contraction contraction = new Contraction(graph, edgeWeight, seed);
            if (contraction.coarse.size() < 0.9 * graph.size()) {
                Separator coarse = separate(contraction.coarse, contraction.coarseEdgeWeight, seed, triedAt, workers);
                return new Separator(graph, contraction.expand(coarse.side)).improve();
            }
        }
        Separator[] tries = new Separator[SEEDS];
        for (int i = 0; i < SEEDS; i++) {
            int first = (int) (((long) i * graph.size() / SEEDS + seed) % graph.size());
            tries[i] = new Separator(graph, grow(graph, first)).improve();
        }
        return best(tries);
    }

    private static Separator best(Separator[] tries) {
        Separator best = tries[0];
        for (Separator other : tries) {
            if (other.cost() < best.cost()) {
                best = other;
            }
        }
        return best;
    }

    /** Grows the left side breadth first until it balances the right, or is a fair share that nothing joins to it. */
    private static int[] grow(Graph graph, int first) {
        int size = graph.size();
        int[] weight = graph.weight();
        int[] side = new int[size];
        long right = 0;
        for (int v = 0; v < size; v++) {
            side[v] = Separator.RIGHT;
            right += weight[v];
        }
        int[] queue = new int[size];
        int tail = 0;
        int next = first;
        long left = 0;
        for (int head = 0; left < right && (head < tail || 4 * left < right); head++) {
            if (head == tail) {
                while (side[next] != Separator.RIGHT) {
                    next = (next + 1) % size;
                }
                queue[tail++] = next;
                right -= weight[next];
            }
            int v = queue[head];
            side[v] = Separator.LEFT;
            left += weight[v];
            for (int e = graph.start()[v]; e < graph.start()[v + 1]; e++) {
                int u = graph.adjacent()[e];
                if (side[u] == Separator.RIGHT) {
                    side[u] = Separator.BETWEEN;
                    right -= weight[u];
                    queue[tail++] = u;
                }
            }
        }
        return side;
    }
}

package feynkrack.linalg.sparse.ordering;

import feynkrack.parallel.Workers;
import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * Nested dissection (George 1973): each half of a graph, then the separator between them. Small parts are ordered by
 * minimum fill. The order depends on the graph alone.
 */
public final class NestedDissection {
    private static final int LEAF = 150;

    private final Graph whole;
    private final int[] order;
    private final Workers workers;

    private NestedDissection(Graph whole, int[] order, Workers workers) {
        this.whole = whole;
        this.order = order;
        this.workers = workers;
    }

    /** The vertices that have weight, in elimination order. Hubs, which would spoil every separator, come last. */
    public static int[] order(Graph graph, Workers workers) {
        int size = graph.size();
        int[] start = graph.start();
        double hubDegree = Math.max(64, 10.0 * start[size] / size);
        int[] kind = new int[size];
        for (int v = 0; v < size; v++) {
            kind[v] = graph.weight()[v] == 0 ? 2 : start[v + 1] - start[v] > hubDegree ? 1 : 0;
        }
        int[] ordinary = select(kind, 0);
        int[] hubs = select(kind, 1);
        int[] order = Arrays.copyOf(ordinary, ordinary.length + hubs.length);
        System.arraycopy(hubs, 0, order, ordinary.length, hubs.length);
        new NestedDissection(graph, order, workers).dissect(graph, ordinary, 0);
        return order;
    }

    /** Orders some vertices of a graph, whose numbers in the whole graph stand in the order from {@code at} on. */
    private void dissect(Graph outer, int[] vertices, int at) {
        if (vertices.length <= LEAF) {
            new MinimumFill(whole, order, at, vertices.length).sort();
            return;
        }
        Graph graph = outer.induced(vertices);
        int[] side = Bisection.of(graph, workers);
        int[] left = select(side, Separator.LEFT);
        int[] right = select(side, Separator.RIGHT);
        if (left.length == 0 || right.length == 0) {
            return; // Nothing separates it: it is nearly a clique, and any order fills it.
        }
        int[] numbers = Arrays.copyOfRange(order, at, at + vertices.length);
        place(numbers, left, at);
        place(numbers, right, at + left.length);
        place(numbers, select(side, Separator.BETWEEN), at + left.length + right.length);
        workers.forEach(2, new IntConsumer() {
            @Override
            public void accept(int half) {
                dissect(graph, half == 0 ? left : right, at + half * left.length);
            }
        });
    }

    private void place(int[] numbers, int[] vertices, int at) {
        for (int i = 0; i < vertices.length; i++) {
            order[at + i] = numbers[vertices[i]];
        }
    }

    /** The vertices that have a label. */
    static int[] select(int[] labels, int label) {
        int[] found = new int[labels.length];
        int count = 0;
        for (int v = 0; v < labels.length; v++) {
            if (labels[v] == label) {
                found[count++] = v;
            }
        }
        return Arrays.copyOf(found, count);
    }
}

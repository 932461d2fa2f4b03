package feynkrack.sparse.ordering;

import feynkrack.parallel.Workers;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Nested dissection by median planes. */
public final class NestedDissection {
    private NestedDissection() {}

    /** The vertices that have weight, in elimination order. */
    public static int[] order(Graph graph, double[] coordinates, Workers workers) {
        int[] all = IntStream.range(0, graph.size()).filter(v -> graph.weight()[v] > 0).toArray();
        dissect(graph, coordinates, all, 0, all.length, new boolean[graph.size()]);
        return all;
    }

    private static void dissect(Graph g, double[] xyz, int[] order, int from, int to, boolean[] right) {
        if (to - from < 6) {
            return;
        }
        int half = (to - from) / 2;
        int[] best = new int[0];
        int bestLeft = -1;
        for (int axis = 0; axis < 3; axis++) {
            int a = axis;
            int[] sorted = Arrays.stream(order, from, to).boxed().sorted(Comparator.comparingDouble(v -> xyz[3 * v + a])).mapToInt(v -> v).toArray();
            for (int i = half; i < sorted.length; i++) {
                right[sorted[i]] = true;
            }
            int[] parts = new int[sorted.length];
            int left = 0;
            int end = parts.length;
            for (int i = 0; i < half; i++) {
                boolean cut = false;
                for (int e = g.start()[sorted[i]]; e < g.start()[sorted[i] + 1]; e++) {
                    cut |= right[g.adjacent()[e]];
                }
                parts[cut ? --end : left++] = sorted[i];
            }
            for (int i = half; i < sorted.length; i++) {
                right[sorted[i]] = false;
                parts[left + i - half] = sorted[i];
            }
            if (left > bestLeft) {
                bestLeft = left;
                best = parts;
            }
        }
        System.arraycopy(best, 0, order, from, best.length);
        dissect(g, xyz, order, from, from + bestLeft, right);
        dissect(g, xyz, order, from + bestLeft, to - half + bestLeft, right);
    }
}

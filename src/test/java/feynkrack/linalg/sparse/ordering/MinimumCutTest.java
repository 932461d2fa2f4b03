package feynkrack.linalg.sparse.ordering;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MinimumCutTest {
    private static final int LAYERS = 5;
    private static final int WIDTH = 4;
    private static final int SIZE = LAYERS * WIDTH;

    /** A path through the layers from each vertex of the middle one, and a few more edges. */
    private static Graph layered(Random random) {
        int edges = (LAYERS - 1) * WIDTH + random.nextInt(8);
        int[] ends = new int[2 * edges];
        for (int e = 0; e < edges; e++) {
            int v = e % (SIZE - WIDTH);
            int outer = v < SIZE / 2 - WIDTH / 2 ? v : v + WIDTH;
            ends[2 * e] = outer;
            ends[2 * e + 1] = (outer / WIDTH + (outer == v ? 1 : -1)) * WIDTH + random.nextInt(WIDTH);
        }
        int[] weight = new int[SIZE];
        Arrays.fill(weight, 1);
        return Graph.ofCliques(
                weight, IntStream.rangeClosed(0, edges).map(e -> 2 * e).toArray(), ends);
    }

    /** Whether removing the vertices in a bit set parts the first layer from the last. */
    private static boolean parts(Graph graph, int removed) {
        int reached = (1 << WIDTH) - 1;
        for (int round = 0; round < SIZE; round++) {
            for (int v = 0; v < SIZE; v++) {
                for (int e = graph.start()[v]; (reached >> v & 1) == 1 && e < graph.start()[v + 1]; e++) {
                    reached |= (1 << graph.adjacent()[e]) & ~removed;
                }
            }
        }
        return reached >> (SIZE - WIDTH) == 0;
    }

    @Test
    void findsAsFewVerticesAsBruteForce() {
        for (int seed = 0; seed < 100; seed++) {
            Graph graph = layered(new Random(seed));
            int[] side = IntStream.range(0, SIZE)
                    .map(v -> Separator.BETWEEN + Integer.signum(v / WIDTH - LAYERS / 2))
                    .toArray();
            int[] cut = NestedDissection.select(MinimumCut.near(graph, side, WIDTH, WIDTH), Separator.BETWEEN);
            assertThat(parts(graph, Arrays.stream(cut).map(v -> 1 << v).sum())).isTrue();
            assertThat(IntStream.range(0, 1 << (SIZE - 2 * WIDTH))
                            .filter(set -> Integer.bitCount(set) < cut.length && parts(graph, set << WIDTH)))
                    .as("seed %d", seed)
                    .isEmpty();
        }
    }
}

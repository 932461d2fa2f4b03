package feynkrack.linalg.sparse.ordering;

/**
 * Orders a small part of a graph by approximate minimum fill (Rothberg and Eisenstat 1998). Neighbours outside the part
 * count, but are not eliminated. Each vertex's neighbours, itself among them, are a row of bits.
 */
final class MinimumFill {
    private final int[] order;
    private final int at;
    private final int size;
    private final int[] vertices;
    private final int[] keys;
    private final int[] numbers;
    private final long[][] rows;
    private final int[] score;
    private int numbered;

    /** The part is {@code size} vertices of the order, from {@code at} on. */
    MinimumFill(Graph graph, int[] order, int at, int size) {
        this.order = order;
        this.at = at;
        this.size = size;
        vertices = new int[size];
        int most = size;
        for (int i = 0; i < size; i++) {
            vertices[i] = order[at + i];
            most += graph.start()[vertices[i] + 1] - graph.start()[vertices[i]];
        }
        keys = new int[2 * Integer.highestOneBit(most + 1)];
        numbers = new int[keys.length];
        for (int v : vertices) {
            number(v);
        }
        int[][] neighbours = new int[size][];
        for (int i = 0; i < size; i++) {
            neighbours[i] = neighbours(graph, vertices[i]);
        }
        rows = new long[size][];
        score = new int[size];
        for (int i = 0; i < size; i++) {
            rows[i] = bits(i, neighbours[i]);
            score[i] = score(neighbours[i].length, 0);
        }
    }

    private int[] neighbours(Graph graph, int v) {
        int from = graph.start()[v];
        int[] found = new int[graph.start()[v + 1] - from];
        for (int i = 0; i < found.length; i++) {
            found[i] = number(graph.adjacent()[from + i]);
        }
        return found;
    }

    private long[] bits(int own, int[] others) {
        long[] row = new long[(numbered + 63) >> 6];
        row[own >> 6] = 1L << own;
        for (int other : others) {
            row[other >> 6] |= 1L << other;
        }
        return row;
    }

    /** Numbers vertices as they are first met, in an open hash table. */
    private int number(int vertex) {
        int slot = (vertex * 0x9E3779B9) >>> (Integer.numberOfLeadingZeros(keys.length) + 1);
        while (keys[slot] != vertex + 1) {
            if (keys[slot] == 0) {
                keys[slot] = vertex + 1;
                numbers[slot] = numbered++;
            } else {
                slot = (slot + 1) & (keys.length - 1);
            }
        }
        return numbers[slot];
    }

    /** The pairs of neighbours, less those in a clique that they are known to share. */
    private static int score(int degree, int clique) {
        return (int) Math.min(Integer.MAX_VALUE - 1, (long) degree * (degree - 1) - (long) clique * (clique - 1));
    }

    void sort() {
        for (int i = 0; i < size; i++) {
            int pivot = least();
            order[at + i] = vertices[pivot];
            eliminate(pivot);
        }
    }

    private int least() {
        int best = 0;
        int least = Integer.MAX_VALUE;
        for (int i = 0; i < size; i++) {
            if (score[i] < least) {
                least = score[i];
                best = i;
            }
        }
        return best;
    }

    private void eliminate(int pivot) {
        score[pivot] = Integer.MAX_VALUE;
        long[] clique = rows[pivot];
        int others = join(clique, clique, pivot) - 1;
        for (int word = 0; word << 6 < size; word++) {
            for (long left = clique[word]; left != 0; left &= left - 1) {
                int v = (word << 6) + Long.numberOfTrailingZeros(left);
                if (v < size) {
                    score[v] = score(join(rows[v], clique, pivot) - 1, others);
                }
            }
        }
    }

    /** Swaps the pivot for its clique in a row, and counts the row. */
    private static int join(long[] row, long[] clique, int pivot) {
        row[pivot >> 6] &= ~(1L << pivot);
        int count = 0;
        for (int word = 0; word < row.length; word++) {
            row[word] |= clique[word];
            count += Long.bitCount(row[word]);
        }
        return count;
    }
}

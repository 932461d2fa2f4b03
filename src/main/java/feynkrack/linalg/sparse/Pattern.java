package feynkrack.linalg.sparse;

import feynkrack.linalg.sparse.ordering.Graph;

/**
 * The lower triangle of the matrix by columns. The columns of one vertex share a list of rows, which ascends from the
 * vertex's first unknown, so a column starts with up to two unused places above the diagonal.
 *
 * @param rowStart where each column's rows start in {@code rows}
 * @param valueStart where each column's values start, and where the last ends
 */
record Pattern(int[] rowStart, int[] valueStart, int[] rows) {
    /** The pattern of a graph numbered in elimination order, whose vertex v has the unknowns from first[v] on. */
    static Pattern of(Graph graph, int[] first) {
        int size = graph.size();
        int[] next = new int[size + 1];
        for (int v = 0; v < size; v++) {
            next[v + 1] = Math.addExact(next[v], length(graph, v));
        }
        int[] rowStart = new int[first[size]];
        int[] valueStart = new int[first[size] + 1];
        for (int v = 0; v < size; v++) {
            for (int column = first[v]; column < first[v + 1]; column++) {
                rowStart[column] = next[v];
                valueStart[column + 1] = Math.addExact(valueStart[column], next[v + 1] - next[v]);
            }
        }
        int[] rows = new int[next[size]];
        for (int v = 0; v < size; v++) {
            append(v, first[v], first[v + 1], next, rows);
            for (int e = graph.start()[v]; e < graph.start()[v + 1]; e++) {
                if (graph.adjacent()[e] < v) {
                    append(graph.adjacent()[e], first[v], first[v + 1], next, rows);
                }
            }
        }
        return new Pattern(rowStart, valueStart, rows);
    }

    private static int length(Graph graph, int v) {
        int length = graph.weight()[v];
        for (int e = graph.start()[v]; e < graph.start()[v + 1]; e++) {
            int u = graph.adjacent()[e];
            length += u > v ? graph.weight()[u] : 0;
        }
        return length;
    }

    private static void append(int vertex, int from, int to, int[] next, int[] rows) {
        for (int row = from; row < to; row++) {
            rows[next[vertex]++] = row;
        }
    }

    int length(int column) {
        return valueStart[column + 1] - valueStart[column];
    }

    /** Where a column's diagonal entry is among the values. */
    int diagonal(int column) {
        return valueStart[column] + column - rows[rowStart[column]];
    }

    int values() {
        return valueStart[rowStart.length];
    }
}

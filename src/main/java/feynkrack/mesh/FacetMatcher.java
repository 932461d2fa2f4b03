package feynkrack.mesh;

import feynkrack.mesh.element.CellType;
import feynkrack.mesh.element.Shape;
import java.util.Arrays;

/** Pairs facets in linear time: they are bucketed by their lowest corner, and chained in a bucket by their highest. */
final class FacetMatcher {
    private static final int FACET_BITS = 3;

    private final CellType[] types;
    private final boolean solid;
    private final int[] first;
    private final int[] nodes;
    private final int[][][] corners = new int[CellType.LAST_GMSH_TYPE + 1][][];
    private final int[] start;
    private final int[] neighbour;
    private final int[] bucketEnd;
    private final int[] chain;
    private int[] previous = new int[0];
    private long[] middle = new long[0];
    private int crowded = -1;

    FacetMatcher(Mesh mesh) {
        types = mesh.cells().types();
        solid = mesh.dimension() == 3;
        first = mesh.cells().start();
        nodes = mesh.cells().nodes();
        start = new int[types.length + 1];
        for (int cell = 0; cell < types.length; cell++) {
            int type = types[cell].gmshType();
            if (corners[type] == null) {
                corners[type] = Shape.of(types[cell].linear()).facets();
            }
            start[cell + 1] = start[cell] + corners[type].length;
        }
        neighbour = new int[start[types.length]];
        bucketEnd = new int[mesh.nodeCount() + 1];
        chain = new int[mesh.nodeCount()];
    }

    Adjacency match() {
        for (int cell = 0; cell < types.length; cell++) {
            noteLowestCorners(cell);
        }
        for (int node = 1; node < bucketEnd.length; node++) {
            bucketEnd[node] += bucketEnd[node - 1];
        }
        int[] sorted = new int[neighbour.length];
        for (int cell = 0; cell < types.length; cell++) {
            fileInBuckets(cell, sorted);
        }
        Arrays.fill(chain, -1);
        for (int node = 0; node < chain.length; node++) {
            matchBucket(sorted, node == 0 ? 0 : bucketEnd[node - 1], bucketEnd[node], node);
        }
        return new Adjacency(start, neighbour, crowded);
    }

    /** Until it is filed, a facet's place in {@code neighbour} holds its lowest corner. */
    private void noteLowestCorners(int cell) {
        int at = start[cell];
        int base = first[cell];
        for (int[] facet : corners[types[cell].gmshType()]) {
            int lowest = Integer.MAX_VALUE;
            for (int local : facet) {
                lowest = Math.min(lowest, nodes[base + local]);
            }
            neighbour[at++] = lowest;
            bucketEnd[lowest + 1]++;
        }
    }

    private void fileInBuckets(int cell, int[] sorted) {
        for (int at = start[cell], code = cell << FACET_BITS; at < start[cell + 1]; at++, code++) {
            sorted[bucketEnd[neighbour[at]]++] = code;
            neighbour[at] = -1;
        }
    }

    private void matchBucket(int[] sorted, int from, int to, int lowest) {
        if (previous.length < to - from) {
            previous = new int[2 * (to - from)];
            middle = new long[previous.length];
        }
        for (int i = from; i < to; i++) {
            int cell = sorted[i] >>> FACET_BITS;
            int highest = -1;
            int second = -1;
            int third = -1;
            for (int local : corners[types[cell].gmshType()][sorted[i] & 7]) {
                int node = nodes[first[cell] + local];
                if (node != lowest) {
                    third = Math.max(third, Math.min(second, node));
                    second = Math.max(second, Math.min(highest, node));
                    highest = Math.max(highest, node);
                }
            }
            if (highest < 0 || (solid && (second < 0 || (second == highest && (third < 0 || third == highest))))) {
                // A collapsed cell's facet that has shrunk to a point or a line joins nothing.
                continue;
            }
            long key = ((long) second << 32) + third;
            int other = chain[highest];
            while (other >= from && middle[other - from] != key) {
                other = previous[other - from];
            }
            if (other >= from) {
                join(sorted[i], sorted[other]);
            } else {
                middle[i - from] = key;
                previous[i - from] = chain[highest];
                chain[highest] = i;
            }
        }
    }

    private void join(int a, int b) {
        int atB = start[b >>> FACET_BITS] + (b & 7);
        if (neighbour[atB] >= 0) {
            crowded = a >>> FACET_BITS;
        } else {
            neighbour[atB] = a >>> FACET_BITS;
            neighbour[start[a >>> FACET_BITS] + (a & 7)] = b >>> FACET_BITS;
        }
    }
}

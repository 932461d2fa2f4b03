package feynkrack.io.gmsh;

import java.util.Arrays;

/** The nodes of a file, found by tag. It grows with what is read, so a false count or a huge tag costs nothing. */
final class NodeTable {
    private long[] tags = new long[256];
    private double[] coordinates = new double[3 * 256];
    // A chained hash table of indices plus one, in which consecutive tags never collide.
    private int[] heads = new int[256];
    private int[] next = new int[256];
    private int count;

    int count() {
        return count;
    }

    long[] tags() {
        return tags;
    }

    /** x, y, z of each node, with room to spare at the end. */
    double[] coordinates() {
        return coordinates;
    }

    /** The index of the node with this tag, or -1. */
    int find(long tag) {
        int node = heads[bucket(tag)] - 1;
        while (node >= 0 && tags[node] != tag) {
            node = next[node] - 1;
        }
        return node;
    }

    /** Adds a node whose tag is new. */
    void add(long tag, double x, double y, double z) {
        if (count == tags.length) {
            tags = Arrays.copyOf(tags, 2 * count);
            coordinates = Arrays.copyOf(coordinates, Math.multiplyExact(6, count));
            heads = new int[tags.length];
            next = new int[tags.length];
            for (int node = 0; node < count; node++) {
                link(node);
            }
        }
        tags[count] = tag;
        coordinates[3 * count] = x;
        coordinates[3 * count + 1] = y;
        coordinates[3 * count + 2] = z;
        link(count++);
    }

    private void link(int node) {
        int bucket = bucket(tags[node]);
        next[node] = heads[bucket];
        heads[bucket] = node + 1;
    }

    private int bucket(long tag) {
        int mask = heads.length - 1;
        return (int) (tag + (((tag & ~(long) mask) * 0x9e3779b97f4a7c15L) >>> 33)) & mask;
    }
}

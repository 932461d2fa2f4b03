package feynkrack.post.crack;

import java.util.Arrays;

/**
 * The killing integral, called the height, at the nodes in and around cracked cells. Nodes are numbered anew from 0, so that the work on
 * a step follows the size of the damaged zone, not that of the mesh.
 */
final class RidgeRegion {
    /** Where damage is 0.9: the crack ends where its ridge falls below this. */
    static final double CRACKED = Math.log(10);

    /** Material below this height moves with the face of the crack on its side. */
    static final double SOUND = 0.3;

    /** Keeps a damage of exactly 1 from giving an infinite height. */
    private static final double HIGHEST = 20;

    private final EdgeGraph graph;
    private final double[] killing;
    private final int[] local;
    private int[] nodes = new int[256];
    private double[] heights = new double[256];
    private double[] distances = new double[256];
    private int size;
    private final int inner;

    /**
     * Gathers the nodes of cracked cells, the damaged nodes within {@code reach} of them, and a rim of one more node.
     *
     * @param local -1 for each node of the mesh, which {@link #release} restores
     */
    RidgeRegion(EdgeGraph graph, double[] killing, double reach, int[] local) {
        this.graph = graph;
        this.killing = killing;
        this.local = local;
        for (int cell = nextCracked(killing, 0); cell >= 0; cell = nextCracked(killing, cell + 1)) {
            addCorners(cell);
        }
        int core = size;
        for (int i = 0; i < size; i++) {
            if (i < core || (heights[i] > SOUND && distances[i] < reach)) {
                surround(i);
            }
        }
        inner = size;
        for (int i = core; i < inner; i++) {
            surround(i);
        }
    }

    /** The first cracked cell from a given one on, or -1. */
    static int nextCracked(double[] killing, int first) {
        for (int cell = first; cell < killing.length; cell++) {
            if (killing[cell] >= CRACKED) {
                return cell;
            }
        }
        return -1;
    }

    private void addCorners(int cell) {
        for (int corner = 0; corner < graph.corners(cell); corner++) {
            add(graph.node(cell, corner), 0);
        }
    }

    void release() {
        for (int i = 0; i < size; i++) {
            local[nodes[i]] = -1;
        }
    }

    /** The number of nodes whose neighbours are all at hand. They come first. */
    int size() {
        return inner;
    }

    int node(int index) {
        return nodes[index];
    }

    /** A mesh node's index here; -1 for the rim and beyond. */
    int index(int node) {
        return local[node] < inner ? local[node] : -1;
    }

    double height(int index) {
        return heights[index];
    }

    /** The height at a mesh node that is here or on the rim. */
    double heightAt(int node) {
        return heights[local[node]];
    }

    /** The mesh nodes at the other ends of a node's edges. */
    int[] neighbours(int index) {
        return graph.neighbours(nodes[index]);
    }

    private void surround(int index) {
        for (int other : neighbours(index)) {
            if (local[other] < 0) {
                add(other, distances[index] + graph.distance(nodes[index], other));
            }
        }
    }

    private void add(int node, double distance) {
        if (local[node] >= 0) {
            return;
        }
        if (size == nodes.length) {
            nodes = Arrays.copyOf(nodes, 2 * size);
            heights = Arrays.copyOf(heights, 2 * size);
            distances = Arrays.copyOf(distances, 2 * size);
        }
        local[node] = size;
        nodes[size] = node;
        heights[size] = graph.mean(node, killing, HIGHEST);
        distances[size++] = distance;
    }
}

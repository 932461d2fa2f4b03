package feynkrack.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * The sets of cells that are connected through facets, each of which moves as one body while it is not strained.
 *
 * @param ofCell each cell's part
 * @param firstCell each part's lowest cell, ascending
 * @param joints the nodes that several parts share, ascending
 */
public record Parts(int[] ofCell, int[] firstCell, List<Joint> joints) {
    /** A node and the parts that meet at it, ascending. */
    public record Joint(int node, int[] parts) {}

    public static Parts of(Mesh mesh, Adjacency adjacency) {
        int[] start = adjacency.start();
        int[] neighbour = adjacency.neighbour();
        int[] ofCell = new int[mesh.cellCount()];
        Arrays.fill(ofCell, -1);
        // The first cells of finished parts stay at the bottom of the stack.
        int[] stack = new int[ofCell.length + 1];
        int count = 0;
        for (int seed = 0; seed < ofCell.length; seed++) {
            if (ofCell[seed] >= 0) {
                continue;
            }
            ofCell[seed] = count;
            stack[count] = seed;
            for (int top = count + 1; top > count; ) {
                int cell = stack[--top];
                for (int at = start[cell]; at < start[cell + 1]; at++) {
                    int other = neighbour[at];
                    if (other >= 0 && ofCell[other] < 0) {
                        ofCell[other] = count;
                        stack[top++] = other;
                    }
                }
            }
            stack[count++] = seed;
        }
        return new Parts(ofCell, Arrays.copyOf(stack, count), count > 1 ? joints(mesh, ofCell) : List.of());
    }

    public int count() {
        return firstCell.length;
    }

    private static List<Joint> joints(Mesh mesh, int[] ofCell) {
        int[] start = mesh.cells().start();
        int[] ofNode = new int[mesh.nodeCount()];
        Arrays.fill(ofNode, -1);
        Map<Integer, Set<Integer>> shared = new TreeMap<>();
        for (int cell = 0; cell < ofCell.length; cell++) {
            for (int k = start[cell]; k < start[cell + 1]; k++) {
                int node = mesh.cells().nodes()[k];
                if (ofNode[node] < 0) {
                    ofNode[node] = ofCell[cell];
                } else if (ofNode[node] != ofCell[cell]) {
                    shared.computeIfAbsent(node, n -> new TreeSet<>(Set.of(ofNode[n])))
                            .add(ofCell[cell]);
                }
            }
        }
        List<Joint> joints = new ArrayList<>();
        shared.forEach((node, parts) ->
                joints.add(new Joint(node, parts.stream().mapToInt(p -> p).toArray())));
        return joints;
    }
}

package feynkrack.mesh;

import java.util.List;

/**
 * The distinct cells of the top dimension, the nodes that they use, and the physical groups.
 *
 * @param source the file's name, for messages
 * @param coordinates x, y, z of each node, as in the file
 * @param nodeTags the numbers in the file, for messages
 * @param cells of either orientation
 */
public record Mesh(
        String source, int dimension, double[] coordinates, long[] nodeTags, Elements cells, List<Group> groups) {
    public int nodeCount() {
        return nodeTags.length;
    }

    public int cellCount() {
        return cells.count();
    }
}

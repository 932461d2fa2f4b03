package feynkrack.mesh;

import feynkrack.mesh.element.CellType;

/**
 * Elements of any mix of types, in flat arrays.
 *
 * @param start element e has the nodes {@code nodes[start[e]]} to {@code nodes[start[e + 1] - 1]}
 * @param nodes indices into the mesh's nodes
 * @param tags the numbers in the file, for messages
 */
public record Elements(CellType[] types, int[] start, int[] nodes, long[] tags) {
    public int count() {
        return types.length;
    }

    public int node(int element, int local) {
        return nodes[start[element] + local];
    }
}

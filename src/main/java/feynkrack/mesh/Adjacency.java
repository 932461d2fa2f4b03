package feynkrack.mesh;

/**
 * The cell across each facet, by the identity of the corner nodes: the two faces of a seam are not adjacent.
 *
 * @param start facet f of cell c is at {@code start[c] + f}
 * @param neighbour -1 on the boundary
 * @param crowded a cell with a facet that two other cells share already, or -1; such cells overlap
 */
public record Adjacency(int[] start, int[] neighbour, int crowded) {
    public static Adjacency of(Mesh mesh) {
        return new FacetMatcher(mesh).match();
    }

    /** The cell across a facet, or -1. */
    public int across(int cell, int facet) {
        return neighbour[start[cell] + facet];
    }

    public int facets(int cell) {
        return start[cell + 1] - start[cell];
    }
}

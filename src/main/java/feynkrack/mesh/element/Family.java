package feynkrack.mesh.element;

/** The cell types that share one reference cell, with Gmsh's numbering of its corners, edges and faces. */
interface Family {
    double[][] corners();

    int[][] edges();

    /** The corners of each face of a solid, anticlockwise from outside; the cell itself for a surface. */
    int[][] faces();

    /** The shape function that is 1 at the given node, at x. */
    Jet function(CellType type, double[] node, Jet[] x);

    Quadrature rule(CellType type);

    static Family of(CellType type) {
        return switch (type.linear()) {
            case TRI3, TET4 -> new Simplex(type.dimension());
            case PRISM6 -> new Prism();
            case PYRAMID5 -> new Pyramid();
            default -> new Box(type.dimension());
        };
    }
}

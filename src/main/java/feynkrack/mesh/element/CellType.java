package feynkrack.mesh.element;

/** The first- and second-order elements, with nodes in Gmsh's order: corners first. */
public enum CellType {
    POINT1(15, 0, 1, 1),
    LINE2(1, 1, 2, 2),
    LINE3(8, 1, 3, 2),
    TRI3(2, 2, 3, 3),
    TRI6(9, 2, 6, 3),
    QUAD4(3, 2, 4, 4),
    QUAD8(16, 2, 8, 4),
    QUAD9(10, 2, 9, 4),
    TET4(4, 3, 4, 4),
    TET10(11, 3, 10, 4),
    HEX8(5, 3, 8, 8),
    HEX20(17, 3, 20, 8),
    HEX27(12, 3, 27, 8),
    PRISM6(6, 3, 6, 6),
    PRISM15(18, 3, 15, 6),
    PRISM18(13, 3, 18, 6),
    PYRAMID5(7, 3, 5, 5),
    PYRAMID13(19, 3, 13, 5),
    PYRAMID14(14, 3, 14, 5);

    /** Gmsh numbers these types from 1 to this. */
    public static final int LAST_GMSH_TYPE = 19;

    private final int gmshType;
    private final int dimension;
    private final int nodes;
    private final int corners;

    CellType(int gmshType, int dimension, int nodes, int corners) {
        this.gmshType = gmshType;
        this.dimension = dimension;
        this.nodes = nodes;
        this.corners = corners;
    }

    public int gmshType() {
        return gmshType;
    }

    public int dimension() {
        return dimension;
    }

    public int nodes() {
        return nodes;
    }

    public int corners() {
        return corners;
    }

    /** The degree of the shape functions along an edge. */
    public int order() {
        return nodes == corners ? 1 : 2;
    }

    /** The first-order type with the same corners. */
    public CellType linear() {
        return switch (this) {
            case LINE3 -> LINE2;
            case TRI6 -> TRI3;
            case QUAD8, QUAD9 -> QUAD4;
            case TET10 -> TET4;
            case HEX20, HEX27 -> HEX8;
            case PRISM15, PRISM18 -> PRISM6;
            case PYRAMID13, PYRAMID14 -> PYRAMID5;
            default -> this;
        };
    }
}

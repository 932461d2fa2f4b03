package feynkrack.api;

import feynkrack.mesh.element.CellType;

/** The elements of first and second order, named by shape and number of nodes. Nodes are in Gmsh's order. */
public enum ElementType {
    POINT1,
    LINE2,
    LINE3,
    TRI3,
    TRI6,
    QUAD4,
    QUAD8,
    QUAD9,
    TET4,
    TET10,
    HEX8,
    HEX20,
    HEX27,
    PRISM6,
    PRISM15,
    PRISM18,
    PYRAMID5,
    PYRAMID13,
    PYRAMID14;

    public int dimension() {
        return cellType().dimension();
    }

    public int nodeCount() {
        return cellType().nodes();
    }

    CellType cellType() {
        return CellType.valueOf(name());
    }
}

package feynkrack.io.vtk;

import feynkrack.mesh.element.CellType;

/**
 * A cell type as VTK knows it.
 *
 * @param order VTK's node i is Gmsh's node {@code order[i]}
 */
record VtkCell(int type, int... order) {
    static VtkCell of(CellType cell) {
        return switch (cell) {
            case POINT1 -> same(1, cell);
            case LINE2 -> same(3, cell);
            case LINE3 -> same(21, cell);
            case TRI3 -> same(5, cell);
            case TRI6 -> same(22, cell);
            case QUAD4 -> same(9, cell);
            case QUAD8 -> same(23, cell);
            case QUAD9 -> same(28, cell);
            case TET4 -> same(10, cell);
            case TET10 -> new VtkCell(24, 0, 1, 2, 3, 4, 5, 6, 7, 9, 8);
            case HEX8 -> same(12, cell);
            case HEX20 -> new VtkCell(25, 0, 1, 2, 3, 4, 5, 6, 7, 8, 11, 13, 9, 16, 18, 19, 17, 10, 12, 14, 15);
            case HEX27 ->
                new VtkCell(
                        29, 0, 1, 2, 3, 4, 5, 6, 7, 8, 11, 13, 9, 16, 18, 19, 17, 10, 12, 14, 15, 22, 23, 21, 24, 20,
                        25, 26);
            // The base of a wedge turns the other way in VTK.
            case PRISM6 -> new VtkCell(13, 0, 2, 1, 3, 5, 4);
            case PRISM15 -> new VtkCell(26, 0, 2, 1, 3, 5, 4, 7, 9, 6, 13, 14, 12, 8, 11, 10);
            case PRISM18 -> new VtkCell(32, 0, 2, 1, 3, 5, 4, 7, 9, 6, 13, 14, 12, 8, 11, 10, 16, 17, 15);
            case PYRAMID5 -> same(14, cell);
            // VTK has no pyramid with a node in the middle of its base.
            case PYRAMID13, PYRAMID14 -> new VtkCell(27, 0, 1, 2, 3, 4, 5, 8, 10, 6, 7, 9, 11, 12);
        };
    }

    private static VtkCell same(int type, CellType cell) {
        int[] order = new int[cell.nodes()];
        for (int i = 0; i < order.length; i++) {
            order[i] = i;
        }
        return new VtkCell(type, order);
    }
}

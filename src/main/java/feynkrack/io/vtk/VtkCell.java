package feynkrack.io.vtk;

import feynkrack.machine.ParaViewPrograms;
import feynkrack.mesh.element.CellType;

/**
 * A cell type as VTK knows it.
 *
 * @param order VTK's node i is Gmsh's node {@code order[i]}
 */
record VtkCell(int type, int... order) {
    /**
     * The twin for the user's ParaView. From 6.2 (VTK 9.7) the base of a wedge turns as Gmsh's does, and before that the
     * other way; the reader converts nothing, and a wedge that turns the wrong way has a negative volume.
     */
    static VtkCell of(CellType cell, ParaViewPrograms reader) {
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
            // ParaView 5.11 gives the 27-node type no volume, and up to 5.13 the 18-node wedge has a wrong one.
            case HEX20, HEX27 -> new VtkCell(25, 0, 1, 2, 3, 4, 5, 6, 7, 8, 11, 13, 9, 16, 18, 19, 17, 10, 12, 14, 15);
            case PRISM6 -> reader.atLeast(6, 2) ? same(13, cell) : new VtkCell(13, 0, 2, 1, 3, 5, 4);
            case PRISM15, PRISM18 ->
                reader.atLeast(6, 2)
                        ? new VtkCell(26, 0, 1, 2, 3, 4, 5, 6, 9, 7, 12, 14, 13, 8, 10, 11)
                        : new VtkCell(26, 0, 2, 1, 3, 5, 4, 7, 9, 6, 13, 14, 12, 8, 11, 10);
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

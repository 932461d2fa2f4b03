package feynkrack.mesh;

import feynkrack.mesh.element.CellType;
import feynkrack.mesh.element.Measure;

/** The size of a cell: the h that one asks of Gmsh to get such cells. */
public final class CellSize {
    /** Gmsh makes the edges of triangles, quadrilaterals and extrusions h long, but those of tetrahedra longer. */
    private static final double TETRAHEDRON_EDGE = 1.3;

    private CellSize() {}

    /** The mean length of the cell's edges, over 1.3 for a tetrahedron. */
    public static double of(Mesh mesh, int cell) {
        Elements cells = mesh.cells();
        CellType type = cells.types()[cell].linear();
        double edge = Measure.meanEdge(type, mesh.coordinates(), cells.nodes(), cells.start()[cell]);
        return type == CellType.TET4 ? edge / TETRAHEDRON_EDGE : edge;
    }

    /** The mean of the cell's corners. */
    public static double[] centre(Mesh mesh, int cell) {
        int corners = mesh.cells().types()[cell].corners();
        double[] centre = new double[3];
        for (int corner = 0; corner < corners; corner++) {
            for (int axis = 0; axis < 3; axis++) {
                centre[axis] += mesh.coordinates()[3 * mesh.cells().node(cell, corner) + axis] / corners;
            }
        }
        return centre;
    }
}

package feynkrack.testing;

import feynkrack.linalg.Vector3;
import feynkrack.mesh.Mesh;
import feynkrack.mesh.element.CellType;
import java.util.function.UnaryOperator;

/** Meshes that are boxes of {@link Grids} bent into other shapes, with the same groups. */
public final class Shapes {
    private Shapes() {}

    public static Mesh mapped(Mesh mesh, UnaryOperator<Vector3> map) {
        double[] xyz = new double[mesh.coordinates().length];
        for (int node = 0; node < mesh.nodeCount(); node++) {
            map.apply(Vector3.at(mesh.coordinates(), node)).store(xyz, node);
        }
        return Grids.moved(mesh, xyz);
    }

    /** A sector of a ring of radii 10 ("x0") and 20 ("x1"), from the x axis ("y0") to an angle ("y1"). */
    public static Mesh ring(CellType type, int divisions, double angle) {
        return mapped(
                Grids.box(type, divisions, 2 * divisions, 1, 10, angle, Blocks.THICKNESS),
                p -> new Vector3((10 + p.x()) * Math.cos(p.y()), (10 + p.x()) * Math.sin(p.y()), p.z()));
    }
}

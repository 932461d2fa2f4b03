package feynkrack.testing;

import feynkrack.linalg.Vector3;
import feynkrack.mesh.Elements;
import feynkrack.mesh.Mesh;
import feynkrack.mesh.element.CellType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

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

    /**
     * A mesh and its image in the plane where a coordinate is 0, without groups. The nodes on that plane are shared
     * where they pass a test, and elsewhere form a seam. The mesh's own cells come first.
     */
    public static Mesh unfolded(Mesh mesh, int axis, Predicate<Vector3> joined) {
        int count = mesh.nodeCount();
        double[] xyz = Arrays.copyOf(mesh.coordinates(), 6 * count);
        int[] image = new int[count];
        for (int node = 0; node < image.length; node++) {
            boolean shared = Math.abs(xyz[3 * node + axis]) < 1e-9 && joined.test(Vector3.at(xyz, node));
            image[node] = shared ? node : count++;
            Vector3.at(xyz, node).store(xyz, image[node]);
            xyz[3 * image[node] + axis] *= shared ? 1 : -1;
        }
        Elements cells = mesh.cells();
        List<CellType> types = new ArrayList<>();
        List<int[]> nodes = new ArrayList<>();
        for (int k = 0; k < 2 * cells.count(); k++) {
            int cell = k % cells.count();
            int[] own = Arrays.copyOfRange(cells.nodes(), cells.start()[cell], cells.start()[cell + 1]);
            types.add(cells.types()[cell]);
            nodes.add(
                    k == cell
                            ? own
                            : Arrays.stream(own).map(node -> image[node]).toArray());
        }
        long[] tags = IntStream.rangeClosed(1, count).asLongStream().toArray();
        return new Mesh(
                mesh.source(),
                mesh.dimension(),
                Arrays.copyOf(xyz, 3 * count),
                tags,
                Grids.elements(types, nodes),
                List.of());
    }

    /** The same cells with no groups. */
    public static Mesh bare(Mesh mesh) {
        return new Mesh(mesh.source(), mesh.dimension(), mesh.coordinates(), mesh.nodeTags(), mesh.cells(), List.of());
    }

    /** A sector of a ring of radii 10 ("x0") and 20 ("x1"), from the x axis ("y0") to an angle ("y1"). */
    public static Mesh ring(CellType type, int divisions, double angle) {
        return mapped(
                Grids.box(type, divisions, 2 * divisions, 1, 10, angle, Blocks.THICKNESS),
                p -> new Vector3((10 + p.x()) * Math.cos(p.y()), (10 + p.x()) * Math.sin(p.y()), p.z()));
    }
}

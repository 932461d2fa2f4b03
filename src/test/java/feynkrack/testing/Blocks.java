package feynkrack.testing;

import feynkrack.io.casefile.CaseFile;
import feynkrack.mesh.Elements;
import feynkrack.mesh.Group;
import feynkrack.mesh.Mesh;
import feynkrack.mesh.element.CellType;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Cases on the box meshes of {@link Grids}. */
public final class Blocks {
    public static final double YOUNG = 20000;
    public static final double POISSON = 0.2;
    public static final double STRENGTH = 2.4;
    public static final double G0 = 0.145;
    public static final double THICKNESS = 2;

    private Blocks() {}

    /** An elastic block on rollers along its faces x0, y0 and z0, in plane stress if it is 2D, with no load yet. */
    public static CaseFile elastic(int dimension, String... settings) {
        CaseFile file = CaseFile.parse("""
                mesh = "box.msh"
                material.body = { young = 20000, poisson = 0.2 }
                boundary.x0.ux = 0
                boundary.y0.uy = 0
                loading.steps = 1
                """, Path.of("case.toml"));
        file = dimension == 2
                ? Solved.with(file, "model.plane=stress", "model.thickness=" + THICKNESS)
                : Solved.with(file, "boundary.z0.uz=0");
        return Solved.with(file, settings);
    }

    /** The same block of concrete that damages. */
    public static CaseFile concrete(int dimension, double radius, String... settings) {
        return Solved.with(
                elastic(
                        dimension,
                        "material.body.strength=" + STRENGTH,
                        "material.body.g0=" + G0,
                        "model.radius=" + radius),
                settings);
    }

    /** The mean of a cell's nodes. */
    public static double[] centre(Mesh mesh, int cell) {
        double[] centre = new double[3];
        int nodes = mesh.cells().types()[cell].nodes();
        for (int k = 0; k < 3 * nodes; k++) {
            centre[k % 3] += mesh.coordinates()[3 * mesh.cells().node(cell, k / 3) + k % 3] / nodes;
        }
        return centre;
    }

    /** The mesh with one more group: the cells whose centres pass a test. */
    public static Mesh withCells(Mesh mesh, String name, Predicate<double[]> test) {
        int[] cells = IntStream.range(0, mesh.cellCount())
                .filter(cell -> test.test(centre(mesh, cell)))
                .toArray();
        Elements all = mesh.cells();
        List<CellType> types =
                Arrays.stream(cells).mapToObj(cell -> all.types()[cell]).toList();
        List<int[]> nodes = Arrays.stream(cells)
                .mapToObj(cell -> Arrays.copyOfRange(all.nodes(), all.start()[cell], all.start()[cell + 1]))
                .toList();
        return with(
                mesh,
                Grids.group(mesh.dimension(), 100 + mesh.groups().size(), name, Grids.elements(types, nodes), cells));
    }

    public static Mesh with(Mesh mesh, Group group) {
        List<Group> groups = new ArrayList<>(mesh.groups());
        groups.add(group);
        return new Mesh(mesh.source(), mesh.dimension(), mesh.coordinates(), mesh.nodeTags(), mesh.cells(), groups);
    }

    /** The node at a position. */
    public static int node(Mesh mesh, double x, double y, double z) {
        double[] xyz = mesh.coordinates();
        return IntStream.range(0, mesh.nodeCount())
                .filter(n ->
                        Math.abs(xyz[3 * n] - x) + Math.abs(xyz[3 * n + 1] - y) + Math.abs(xyz[3 * n + 2] - z) < 1e-9)
                .findFirst()
                .orElseThrow();
    }
}

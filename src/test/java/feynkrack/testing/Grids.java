package feynkrack.testing;

import feynkrack.mesh.Elements;
import feynkrack.mesh.Facets;
import feynkrack.mesh.Group;
import feynkrack.mesh.Mesh;
import feynkrack.mesh.element.CellType;
import feynkrack.mesh.element.Shape;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Box meshes of any cell type, built in memory. */
public final class Grids {
    /** Nodes lie on a lattice with this many steps to a division. */
    private static final int STEPS = 4;

    /** The corners of one division in the order of a hexahedron, then its centre. */
    private static final int[][] BLOCK = {
        {0, 0, 0}, {4, 0, 0}, {4, 4, 0}, {0, 4, 0}, {0, 0, 4}, {4, 0, 4}, {4, 4, 4}, {0, 4, 4}, {2, 2, 2}
    };

    private Grids() {}

    /** Every type that can be a cell. */
    public static List<CellType> cellTypes() {
        return Arrays.stream(CellType.values()).filter(t -> t.dimension() >= 2).toList();
    }

    /**
     * The box from the origin to (lx, ly, lz) in nx by ny by nz divisions; a 2D type ignores nz and lz. Its groups are
     * "body", the sides "x0", "x1", "y0", "y1" (and "z0", "z1"), and the points "origin", "corner_x" and "corner_y".
     */
    public static Mesh box(CellType type, int nx, int ny, int nz, double lx, double ly, double lz) {
        int dimension = type.dimension();
        int[] divisions = {nx, ny, dimension == 3 ? nz : 1};
        Map<List<Integer>, Integer> index = new LinkedHashMap<>();
        List<int[]> cells = new ArrayList<>();
        double[][] weights = cornerWeights(type);
        for (int b = 0; b < nx * ny * divisions[2]; b++) {
            int[] block = {b % nx, b / nx % ny, b / nx / ny};
            for (int[] corners : split(type)) {
                int[] nodes = new int[type.nodes()];
                for (int a = 0; a < nodes.length; a++) {
                    nodes[a] = index.computeIfAbsent(latticePoint(block, corners, weights[a]), p -> index.size());
                }
                cells.add(nodes);
            }
        }
        List<List<Integer>> lattice = List.copyOf(index.keySet());
        double[] size = {lx, ly, dimension == 3 ? lz : 0};
        double[] xyz = new double[3 * lattice.size()];
        Arrays.setAll(xyz, i -> lattice.get(i / 3).get(i % 3) / (double) (STEPS * divisions[i % 3]) * size[i % 3]);
        Elements body = elements(Collections.nCopies(cells.size(), type), cells);
        List<Group> groups = new ArrayList<>();
        Mesh mesh = new Mesh("box.msh", dimension, xyz, tags(lattice.size()), body, groups);
        groups.add(group(
                dimension, 1, "body", body, IntStream.range(0, body.count()).toArray()));
        Facets boundary = Facets.boundary(mesh);
        for (int side = 0; side < 2 * dimension; side++) {
            int axis = side / 2;
            int level = side % 2 * STEPS * divisions[axis];
            int[] on = IntStream.range(0, boundary.count())
                    .filter(i -> Arrays.stream(boundary.nodes(mesh, i))
                            .allMatch(n -> lattice.get(n).get(axis) == level))
                    .toArray();
            Elements facets = elements(
                    Arrays.stream(on).mapToObj(i -> boundary.type(mesh, i)).toList(),
                    Arrays.stream(on).mapToObj(i -> boundary.nodes(mesh, i)).toList());
            groups.add(group(dimension - 1, groups.size() + 1, "xyz".substring(axis, axis + 1) + side % 2, facets));
        }
        List<String> names = List.of("origin", "corner_x", "corner_y");
        for (int p = 0; p < 3; p++) {
            int[] node = {lattice.indexOf(List.of(p == 1 ? STEPS * nx : 0, p == 2 ? STEPS * ny : 0, 0))};
            groups.add(group(0, groups.size() + 1, names.get(p), elements(List.of(CellType.POINT1), List.of(node))));
        }
        return mesh;
    }

    /** A box with its inner corners moved at random, and the inner edges of second-order cells curved. */
    public static Mesh distorted(Mesh box, long seed) {
        Random random = new Random(seed);
        double[] xyz = box.coordinates().clone();
        Elements cells = box.cells();
        CellType type = cells.types()[0];
        BitSet outer = new BitSet();
        Facets boundary = Facets.boundary(box);
        for (int i = 0; i < boundary.count(); i++) {
            Arrays.stream(boundary.nodes(box, i)).forEach(outer::set);
        }
        double[][] weights = cornerWeights(type);
        for (int axis = 0; axis < box.dimension(); axis++) {
            double division = 0;
            for (int k = 0; k < type.nodes() * split(type).length; k++) {
                division = Math.max(division, xyz[3 * cells.nodes()[k] + axis]);
            }
            BitSet done = (BitSet) outer.clone();
            for (int k = 0; k < cells.nodes().length; k++) {
                int node = cells.nodes()[k];
                int a = k % type.nodes();
                if (!done.get(node)) {
                    done.set(node);
                    double x = division * (a < type.corners() ? 0.15 : 0.015) * (2 * random.nextDouble() - 1);
                    for (int c = 0; c < type.corners(); c++) {
                        x += weights[a][c] * xyz[3 * cells.nodes()[k - a + c] + axis];
                    }
                    xyz[3 * node + axis] = x;
                }
            }
        }
        return moved(box, xyz);
    }

    /** The same cells and groups on other coordinates. */
    public static Mesh moved(Mesh mesh, double[] xyz) {
        return new Mesh(mesh.source(), mesh.dimension(), xyz, mesh.nodeTags(), mesh.cells(), mesh.groups());
    }

    /** Writes any mesh as ASCII MSH 2.2, and returns the file. Cells keep their order. */
    public static Path write(Mesh mesh, Path file) {
        StringBuilder text = new StringBuilder("$MeshFormat\n2.2 0 8\n$EndMeshFormat\n");
        section(
                text,
                "PhysicalNames",
                mesh.groups().stream()
                        .filter(g -> !g.name().isEmpty())
                        .map(g -> g.dimension() + " " + g.tag() + " \"" + g.name() + "\"")
                        .toList());
        double[] xyz = mesh.coordinates();
        section(
                text,
                "Nodes",
                IntStream.range(0, mesh.nodeCount())
                        .mapToObj(n ->
                                mesh.nodeTags()[n] + " " + xyz[3 * n] + " " + xyz[3 * n + 1] + " " + xyz[3 * n + 2])
                        .toList());
        List<String> lines = new ArrayList<>();
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            int before = lines.size();
            for (Group group : mesh.groups()) {
                if (Arrays.binarySearch(group.cells(), cell) >= 0) {
                    addElement(lines, mesh, mesh.cells(), cell, group.tag());
                }
            }
            if (lines.size() == before) {
                addElement(lines, mesh, mesh.cells(), cell, 0);
            }
        }
        for (Group group : mesh.groups()) {
            for (int e = 0;
                    group.dimension() < mesh.dimension() && e < group.elements().count();
                    e++) {
                addElement(lines, mesh, group.elements(), e, group.tag());
            }
        }
        section(text, "Elements", lines);
        try {
            return Files.writeString(file, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Elements tagged from 1. */
    public static Elements elements(List<CellType> types, List<int[]> nodes) {
        int[] start = new int[types.size() + 1];
        for (int e = 0; e < types.size(); e++) {
            start[e + 1] = start[e] + types.get(e).nodes();
        }
        int[] flat = nodes.stream().flatMapToInt(Arrays::stream).toArray();
        return new Elements(types.toArray(CellType[]::new), start, flat, tags(types.size()));
    }

    /** A group of these elements; a group of cells also takes their indices, ascending. */
    public static Group group(int dimension, int tag, String name, Elements elements, int... cells) {
        int[] nodes = Arrays.stream(elements.nodes()).sorted().distinct().toArray();
        return new Group(dimension, tag, name, elements, cells, nodes, 0);
    }

    private static void addElement(List<String> lines, Mesh mesh, Elements elements, int e, int physical) {
        StringBuilder line = new StringBuilder();
        line.append(lines.size() + 1).append(' ').append(elements.types()[e].gmshType());
        line.append(" 2 ").append(physical).append(' ').append(Math.max(physical, 1));
        for (int a = 0; a < elements.types()[e].nodes(); a++) {
            line.append(' ').append(mesh.nodeTags()[elements.node(e, a)]);
        }
        lines.add(line.toString());
    }

    private static void section(StringBuilder text, String name, List<String> lines) {
        text.append('$').append(name).append('\n').append(lines.size()).append('\n');
        lines.forEach(line -> text.append(line).append('\n'));
        text.append("$End").append(name).append('\n');
    }

    private static long[] tags(int count) {
        return LongStream.rangeClosed(1, count).toArray();
    }

    private static List<Integer> latticePoint(int[] block, int[] corners, double[] weights) {
        List<Integer> point = new ArrayList<>();
        for (int axis = 0; axis < 3; axis++) {
            double x = STEPS * block[axis];
            for (int c = 0; c < corners.length; c++) {
                x += weights[c] * BLOCK[corners[c]][axis];
            }
            point.add((int) Math.round(x));
        }
        return point;
    }

    private static double[][] cornerWeights(CellType type) {
        double[][] weights = new double[type.nodes()][];
        Arrays.setAll(
                weights, a -> Shape.of(type.linear()).valuesAt(Shape.of(type).node(a)));
        return weights;
    }

    /** The positive cells that fill one division. */
    private static int[][] split(CellType type) {
        return switch (type.linear()) {
            case TRI3 -> new int[][] {{0, 1, 2}, {0, 2, 3}};
            case QUAD4 -> new int[][] {{0, 1, 2, 3}};
            case TET4 ->
                new int[][] {{0, 1, 2, 6}, {0, 2, 3, 6}, {0, 3, 7, 6}, {0, 7, 4, 6}, {0, 4, 5, 6}, {0, 5, 1, 6}};
            case HEX8 -> new int[][] {{0, 1, 2, 3, 4, 5, 6, 7}};
            case PRISM6 -> new int[][] {{0, 1, 2, 4, 5, 6}, {0, 2, 3, 4, 6, 7}};
            case PYRAMID5 ->
                Arrays.stream(Shape.of(CellType.HEX8).facets())
                        .map(f -> new int[] {f[3], f[2], f[1], f[0], 8})
                        .toArray(int[][]::new);
            default -> throw new IllegalArgumentException(type + " cannot be a cell");
        };
    }
}

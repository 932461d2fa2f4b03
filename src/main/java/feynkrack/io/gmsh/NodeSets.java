package feynkrack.io.gmsh;

import feynkrack.error.InputException;
import feynkrack.mesh.Facets;
import feynkrack.mesh.Incidence;
import feynkrack.mesh.Mesh;
import feynkrack.mesh.element.CellType;
import feynkrack.mesh.element.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Makes groups of sets of nodes, so that loads are spread as on a physical group. A set is the facets of the boundary
 * among its nodes, if those use them all; or else a line of edges through them all; or else points.
 */
final class NodeSets {
    private final MshFile file;
    private final Mesh mesh;
    private final Facets boundary;
    private final Incidence incidence;
    /** For each node of the mesh, its index in the file. */
    private final int[] inFile;

    /** An element whose nodes are indices in the file. */
    private record Piece(CellType type, int[] nodes) {}

    private NodeSets(MshFile file, Mesh mesh) {
        this.file = file;
        this.mesh = mesh;
        boundary = Facets.boundary(mesh);
        incidence = Incidence.of(mesh);
        inFile = Arrays.stream(mesh.nodeTags()).mapToInt(file.nodes::find).toArray();
    }

    /** Adds sets of the file's node indices to its groups, unless it has no cells to solve on. */
    static void add(MshFile file, Map<String, BitSet> sets) {
        if (sets.isEmpty()) {
            return;
        }
        NodeSets maker;
        try {
            maker = new NodeSets(file, MshReader.mesh(file));
        } catch (InputException refusedAgainLater) {
            return;
        }
        sets.forEach(maker::add);
    }

    private void add(String name, BitSet set) {
        List<Piece> pieces = facets(set);
        if (!covers(pieces, set)) {
            pieces = line(set);
        }
        if (!covers(pieces, set)) {
            pieces = set.stream()
                    .mapToObj(node -> new Piece(CellType.POINT1, new int[] {node}))
                    .toList();
        }
        if (!pieces.isEmpty()) {
            int dimension = pieces.get(0).type.dimension();
            BitSet members = new BitSet();
            pieces.forEach(piece -> members.set(file.addUnowned(piece.type, 0, piece.nodes)));
            file.sets.add(new MshFile.NamedSet(dimension, name, members));
        }
    }

    private List<Piece> facets(BitSet set) {
        List<Piece> pieces = new ArrayList<>();
        for (int f = 0; f < boundary.count(); f++) {
            int[] nodes = boundary.nodes(mesh, f);
            if (set.get(inFile[nodes[0]])) {
                Arrays.setAll(nodes, k -> inFile[nodes[k]]);
                if (Arrays.stream(nodes).allMatch(set::get)) {
                    pieces.add(new Piece(boundary.type(mesh, f), nodes));
                }
            }
        }
        return pieces;
    }

    /** The edges among the nodes; none if they branch. */
    private List<Piece> line(BitSet set) {
        List<Piece> line = new ArrayList<>();
        for (int node = 0; node < inFile.length; node++) {
            if (!set.get(inFile[node])) {
                continue;
            }
            Map<Integer, Piece> byFarEnd = new TreeMap<>();
            for (int k = incidence.start()[node]; k < incidence.start()[node + 1]; k++) {
                for (int[] edge : edges(incidence.cells()[k])) {
                    if ((edge[0] == inFile[node] || edge[1] == inFile[node])
                            && Arrays.stream(edge).allMatch(set::get)) {
                        CellType type = edge.length == 2 ? CellType.LINE2 : CellType.LINE3;
                        byFarEnd.put(edge[0] + edge[1] - inFile[node], new Piece(type, edge));
                    }
                }
            }
            if (byFarEnd.size() > 2) {
                return List.of();
            }
            line.addAll(byFarEnd.values());
        }
        return line;
    }

    /** A cell's edges as indices in the file, those of a solid twice. */
    private List<int[]> edges(int cell) {
        Shape shape = Shape.of(mesh.cells().types()[cell]);
        List<int[]> edges = new ArrayList<>();
        for (int f = 0; f < shape.facets().length; f++) {
            int[] facet = Arrays.stream(shape.facets()[f])
                    .map(local -> inFile[mesh.cells().node(cell, local)])
                    .toArray();
            if (mesh.dimension() == 2) {
                edges.add(facet);
            } else {
                for (int[] edge : Shape.of(shape.facetType(f)).facets()) {
                    edges.add(Arrays.stream(edge).map(local -> facet[local]).toArray());
                }
            }
        }
        return edges;
    }

    private static boolean covers(List<Piece> pieces, BitSet set) {
        BitSet used = new BitSet();
        pieces.forEach(piece -> Arrays.stream(piece.nodes).forEach(used::set));
        return used.equals(set);
    }
}

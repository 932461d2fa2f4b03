package feynkrack.api;

import feynkrack.mesh.Elements;
import feynkrack.mesh.Group;
import feynkrack.mesh.Mesh;
import java.util.Arrays;
import java.util.List;

/** Nodes, cells and named groups. Immutable. Nodes and cells count from 0, in the order that the fields have. */
public final class SpecimenMesh {
    final Mesh mesh;

    SpecimenMesh(Mesh mesh) {
        this.mesh = mesh;
    }

    /** Starts a mesh from its nodes, with 2 (x, y) or 3 (x, y, z) coordinates each. */
    public static MeshBuilder builder(int coordinatesPerNode, double... coordinates) {
        return new MeshBuilder(coordinatesPerNode, coordinates);
    }

    /** What messages call it: the name of its file, if it has one. */
    public String name() {
        return mesh.source();
    }

    /** That of its cells: 2 or 3. */
    public int dimension() {
        return mesh.dimension();
    }

    public int nodeCount() {
        return mesh.nodeCount();
    }

    public int cellCount() {
        return mesh.cellCount();
    }

    /** x, y, z of each node. */
    public double[] coordinates() {
        return mesh.coordinates().clone();
    }

    public ElementType cellType(int cell) {
        return ElementType.valueOf(mesh.cells().types()[cell].name());
    }

    public int[] cellNodes(int cell) {
        Elements cells = mesh.cells();
        return Arrays.copyOfRange(cells.nodes(), cells.start()[cell], cells.start()[cell + 1]);
    }

    /** The names by which a case knows the groups. */
    public List<String> groups() {
        return mesh.groups().stream().map(Group::label).distinct().toList();
    }
}

package feynkrack.io.gmsh;

import java.io.IOException;

/** Reads and checks the parts of a node or an element that all versions of the format share. */
final class MshRecords {
    /** Volumes of cells this large are still finite. */
    static final double LARGEST_COORDINATE = 1e50;
    /** A cell and one of its facets are packed in an int. */
    private static final int MOST_ELEMENTS = 1 << 27;

    private final MshInput in;
    private final MshFile file;
    private final int[] nodes = new int[1000];

    MshRecords(MshInput in, MshFile file) {
        this.in = in;
        this.file = file;
    }

    /** A node's or an element's tag. */
    long tag(String what) throws IOException {
        return file.version == 41 && file.binary ? in.size(what) : in.tag(what);
    }

    /** Reads x, y and z. A node may be repeated, as partitions do, but not moved. */
    void node(long tag) throws IOException {
        double x = coordinate();
        double y = coordinate();
        double z = coordinate();
        int known = file.nodes.find(tag);
        double[] xyz = file.nodes.coordinates();
        if (known < 0) {
            file.nodes.add(tag, x, y, z);
        } else if (xyz[3 * known] != x || xyz[3 * known + 1] != y || xyz[3 * known + 2] != z) {
            throw in.damaged("node " + tag + " is given twice, at different positions");
        }
    }

    /** Reads the tags of an element's nodes. */
    void element(ElementKind kind, long tag, int owner) throws IOException {
        for (int a = 0; a < kind.nodes(); a++) {
            long node = tag("the tag of an element's node");
            nodes[a] = file.nodes.find(node);
            if (nodes[a] < 0) {
                throw in.damaged("element " + tag + " uses node " + node + ", which is not among the nodes before it");
            }
        }
        ElementTable table = file.elements.get(kind.dimension());
        if (table.count() == MOST_ELEMENTS) {
            throw in.error("the mesh has over " + MOST_ELEMENTS + " cells, which is the limit. Use a coarser one.");
        }
        table.add(kind, tag, nodes, owner);
    }

    ElementKind kind() throws IOException {
        int type = in.integer("an element type");
        ElementKind kind = ElementKind.of(type);
        if (kind == null) {
            throw in.error("element type " + type + " is not a point, line, triangle, quadrilateral, tetrahedron,"
                    + " hexahedron, prism or pyramid. Mesh with those only, or if the file is damaged, save it again.");
        }
        return kind;
    }

    int dimension() throws IOException {
        int dimension = in.integer("a dimension");
        checkDimension(dimension);
        return dimension;
    }

    void checkDimension(long dimension) {
        if (dimension < 0 || dimension > 3) {
            throw in.damaged("expected a dimension from 0 to 3 but found " + dimension);
        }
    }

    private double coordinate() throws IOException {
        double x = in.real("a coordinate");
        if (!(Math.abs(x) <= LARGEST_COORDINATE)) {
            throw in.damaged("a node has the coordinate " + x);
        }
        return x;
    }
}

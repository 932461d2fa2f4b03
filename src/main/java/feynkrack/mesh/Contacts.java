package feynkrack.mesh;

import feynkrack.linalg.Vector3;
import feynkrack.mesh.element.Shape;
import java.util.Arrays;
import java.util.Optional;

/** Looks for a node on the boundary of one part that lies on or in a cell of another, through a uniform grid. */
final class Contacts {
    /** How near counts as touching, over the cell's size. */
    private static final double NEAR = 1e-4;

    private final Mesh mesh;
    private final Parts parts;
    private final double[] xyz;
    private final Bounds bounds;
    private final int[] bins = new int[3];
    private final int[] head;
    private final int[] next;
    /** For boundary nodes of one part only, that part; otherwise -1. */
    private final int[] partOfNode;

    Contacts(Mesh mesh, Adjacency adjacency, Parts parts) {
        this.mesh = mesh;
        this.parts = parts;
        xyz = mesh.coordinates();
        bounds = Bounds.of(xyz);
        partOfNode = new int[mesh.nodeCount()];
        Arrays.fill(partOfNode, -1);
        Facets boundary = Facets.boundary(adjacency);
        for (int i = 0; i < boundary.count(); i++) {
            int[] nodes = boundary.nodes(mesh, i);
            for (int a = 0; a < boundary.type(mesh, i).corners(); a++) {
                partOfNode[nodes[a]] = parts.ofCell()[boundary.cell()[i]];
            }
        }
        parts.joints().forEach(joint -> partOfNode[joint.node()] = -1);
        double along = Math.min(Math.pow(2.0 * mesh.nodeCount(), 1.0 / mesh.dimension()), 2000);
        int total = 1;
        for (int axis = 0; axis < 3; axis++) {
            int wanted = (int) (along * bounds.extent(axis) / bounds.diagonal());
            bins[axis] = Math.max(1, Math.min(wanted, 4 * mesh.nodeCount() / total));
            total *= bins[axis];
        }
        head = new int[total];
        Arrays.fill(head, -1);
        next = new int[partOfNode.length];
        for (int node = 0; node < next.length; node++) {
            if (partOfNode[node] >= 0) {
                int bin = index(bin(0, xyz[3 * node]), bin(1, xyz[3 * node + 1]), bin(2, xyz[3 * node + 2]));
                next[node] = head[bin];
                head[bin] = node;
            }
        }
    }

    Optional<String> first() {
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            int node = foreignNodeIn(cell);
            if (node >= 0) {
                String kind = Groups.kind(mesh.dimension());
                return Optional.of("Two parts of " + mesh.source() + " touch at " + mesh.describeNode(node)
                        + " but share no nodes there, so no force passes between them. To join them, add Coherence; to"
                        + " the .geo, or with OpenCASCADE BooleanFragments{ " + kind + "{:}; Delete; }{} before the"
                        + " physical groups.");
            }
        }
        return Optional.empty();
    }

    private int foreignNodeIn(int cell) {
        double[] corners = new double[3 * mesh.cells().types()[cell].corners()];
        for (int k = 0; k < corners.length; k++) {
            corners[k] = xyz[3 * mesh.cells().node(cell, k / 3) + k % 3];
        }
        Bounds box = Bounds.of(corners);
        double slack = NEAR * box.diagonal();
        double[] low = box.low();
        double[] high = box.high();
        for (int i = bin(0, low[0] - slack); i <= bin(0, high[0] + slack); i++) {
            for (int j = bin(1, low[1] - slack); j <= bin(1, high[1] + slack); j++) {
                for (int k = bin(2, low[2] - slack); k <= bin(2, high[2] + slack); k++) {
                    for (int node = head[index(i, j, k)]; node >= 0; node = next[node]) {
                        if (partOfNode[node] != parts.ofCell()[cell] && holds(cell, corners, node, slack)) {
                            return node;
                        }
                    }
                }
            }
        }
        return -1;
    }

    /** Whether a node is on the same side of every facet as the cell's centre, or within the slack of it. */
    private boolean holds(int cell, double[] corners, int node, double slack) {
        Elements cells = mesh.cells();
        for (int[] facet : Shape.of(cells.types()[cell].linear()).facets()) {
            int origin = cells.node(cell, facet[0]);
            Vector3 inward = Vector3.ZERO;
            for (int corner = 0; corner < corners.length / 3; corner++) {
                inward = inward.plus(Vector3.at(corners, corner).minus(Vector3.at(xyz, origin)));
            }
            Vector3 edge = Vector3.between(xyz, origin, cells.node(cell, facet[1]));
            Vector3 across = facet.length == 2
                    ? edge.cross(inward)
                    : Vector3.between(xyz, origin, cells.node(cell, facet[facet.length - 1]));
            Vector3 normal = edge.cross(across).unit();
            if (Math.signum(normal.dot(inward)) * normal.dot(Vector3.between(xyz, origin, node)) < -slack) {
                return false;
            }
        }
        return true;
    }

    private int bin(int axis, double x) {
        int bin = (int) ((x - bounds.low()[axis]) / bounds.extent(axis) * bins[axis]);
        return Math.max(0, Math.min(bin, bins[axis] - 1));
    }

    private int index(int i, int j, int k) {
        return (i * bins[1] + j) * bins[2] + k;
    }
}

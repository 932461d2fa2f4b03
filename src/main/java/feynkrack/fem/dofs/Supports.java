package feynkrack.fem.dofs;

import feynkrack.fem.geometry.Frame;
import feynkrack.mesh.Groups;
import feynkrack.mesh.Mesh;
import feynkrack.spec.Axis;
import feynkrack.spec.Boundary;
import feynkrack.spec.Case;
import feynkrack.text.Figures;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Prescribed displacements and rigid platens. Arrays have one entry for each component of each node. */
public final class Supports {
    /** Nodes that move as one along an axis. */
    record Platen(int[] nodes, int component) {}

    private final double[] scaled;
    private final double[] constant;
    final List<Platen> platens = new ArrayList<>();
    /** The index of the platen, or -1. */
    final int[] platen;

    private final int[] prescribedBy;
    private final List<Boundary> boundaries;

    public Supports(Case spec, Mesh mesh, Frame frame) {
        int size = mesh.dimension() * mesh.nodeCount();
        boundaries = spec.boundaries();
        scaled = new double[size];
        constant = new double[size];
        prescribedBy = new int[size];
        platen = new int[size];
        Arrays.fill(prescribedBy, -1);
        Arrays.fill(platen, -1);
        for (int b = 0; b < boundaries.size(); b++) {
            prescribe(b, mesh, frame);
        }
        for (Boundary boundary : boundaries) {
            Axis axis = boundary.platen();
            if (axis != null && !boundary.displacement().containsKey(axis)) {
                tie(boundary, axis, mesh, frame);
            }
        }
    }

    /** The displacements at load factor 1 that follow the factor. */
    public double[] scaled() {
        return scaled;
    }

    /** The displacements that hold throughout. */
    public double[] constant() {
        return constant;
    }

    private static int[] nodes(Boundary boundary, Mesh mesh) {
        return Groups.nodes(
                Groups.find(mesh, boundary.group(), boundary.origin().place()));
    }

    boolean prescribed(int entry) {
        return prescribedBy[entry] >= 0;
    }

    private void prescribe(int b, Mesh mesh, Frame frame) {
        Boundary boundary = boundaries.get(b);
        int[] nodes = nodes(boundary, mesh);
        double[] own = boundary.constant() ? constant : scaled;
        double[] other = boundary.constant() ? scaled : constant;
        for (Map.Entry<Axis, Double> given : boundary.displacement().entrySet()) {
            int component = frame.component(given.getKey(), boundary.origin());
            double value = given.getValue();
            for (int node : nodes) {
                int at = mesh.dimension() * node + component;
                if (prescribed(at) && (own[at] != value || other[at] != 0)) {
                    throw boundary.origin()
                            .error(mesh.describeNode(node) + " gets two values of u"
                                    + given.getKey().letter() + ": " + Figures.number(own[at] + other[at]) + " from \""
                                    + boundaries.get(prescribedBy[at]).group() + "\" and " + Figures.number(value)
                                    + " from \""
                                    + boundary.group() + "\""
                                    + (other[at] != 0 ? ", of which only one is constant" : "")
                                    + ". Make them agree, drop one, or use groups that share no node.");
                }
                prescribedBy[at] = b;
                own[at] = value;
            }
        }
    }

    private void tie(Boundary boundary, Axis axis, Mesh mesh, Frame frame) {
        int component = frame.component(axis, boundary.origin());
        int[] nodes = nodes(boundary, mesh);
        for (int node : nodes) {
            int at = mesh.dimension() * node + component;
            if (prescribed(at) || platen[at] >= 0) {
                String holder =
                        prescribed(at) ? "\"" + boundaries.get(prescribedBy[at]).group() + "\"" : "another platen";
                throw boundary.origin()
                        .error("the platen \"" + boundary.group() + "\" cannot move along "
                                + axis.letter() + ", because " + holder + " also holds " + mesh.describeNode(node)
                                + " along that axis. Use groups that share no node, or drop one condition.");
            }
            platen[at] = platens.size();
        }
        platens.add(new Platen(nodes, component));
    }
}

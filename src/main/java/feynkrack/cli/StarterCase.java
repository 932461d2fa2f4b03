package feynkrack.cli;

import feynkrack.io.casefile.Key;
import feynkrack.io.casefile.TomlText;
import feynkrack.mesh.Group;
import feynkrack.mesh.Groups;
import feynkrack.mesh.Mesh;
import feynkrack.text.Figures;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The text of a first case for a mesh. It guesses no support or load: those tables are there as comments. */
final class StarterCase {
    private static final int COMMENT_COLUMN = 26;

    private final Mesh mesh;
    private final StringBuilder text = new StringBuilder();

    private StarterCase(Mesh mesh) {
        this.mesh = mesh;
    }

    static String of(Mesh mesh, String meshName) {
        StarterCase starter = new StarterCase(mesh);
        starter.line("# " + CaseDescription.mesh(mesh.cellCount(), mesh.nodeCount(), mesh.dimension()) + ", within "
                + starter.extent(null) + ".");
        starter.line("# The values below are those of a concrete in N, mm and MPa. Any consistent units will do.");
        starter.key(Key.MESH, meshName);
        starter.model();
        starter.materials();
        starter.boundaries();
        starter.line("\n[loading]");
        starter.key(Key.PATH, List.of(0.0, 1.0));
        starter.key(Key.STEPS, 50);
        starter.line("\n[output]");
        starter.key(Key.EVERY, 1);
        starter.key(Key.REPORT, true);
        return starter.text.toString();
    }

    private void model() {
        line("\n[model]");
        if (mesh.dimension() == 2) {
            key(Key.PLANE, "stress");
            key(Key.THICKNESS, 1.0);
        }
        line("# Cells along the crack should be at most half the radius. This one suits the mesh's finer cells.");
        key(Key.RADIUS, Figures.round(3 * fineCellSize(), 2));
        key(Key.LAW, "secant");
    }

    /** The length of a cell's first edge that a quarter of the cells stay under. */
    private double fineCellSize() {
        double[] xyz = mesh.coordinates();
        double[] lengths = new double[mesh.cellCount()];
        for (int e = 0; e < lengths.length; e++) {
            int a = 3 * mesh.cells().node(e, 0);
            int b = 3 * mesh.cells().node(e, 1);
            lengths[e] = Math.hypot(Math.hypot(xyz[a] - xyz[b], xyz[a + 1] - xyz[b + 1]), xyz[a + 2] - xyz[b + 2]);
        }
        Arrays.sort(lengths);
        return lengths[lengths.length / 4];
    }

    /** One table for each group of cells; as a comment where an earlier group has some of its cells. */
    private void materials() {
        boolean[] covered = new boolean[mesh.cellCount()];
        Set<String> labels = new LinkedHashSet<>();
        for (Group group : mesh.groups()) {
            if (group.cells().length == 0 || !labels.add(group.label())) {
                continue;
            }
            boolean overlaps = false;
            for (int cell : group.cells()) {
                overlaps |= covered[cell];
            }
            line("\n# " + describe(group) + (overlaps ? " It shares cells with a group above." : ""));
            if (overlaps) {
                line("# [material." + TomlText.key(group.label()) + "]");
            } else {
                material(group.label());
                for (int cell : group.cells()) {
                    covered[cell] = true;
                }
            }
        }
        if (labels.isEmpty()) {
            line("\n# The cells are in no physical group, so one material, of any name, is for all of them.");
            material("body");
        }
    }

    private void material(String label) {
        line("[material." + TomlText.key(label) + "]");
        key(Key.YOUNG, 20000.0);
        key(Key.POISSON, 0.2);
        key(Key.STRENGTH, 2.4);
        key(Key.G0, 0.145);
    }

    private void boundaries() {
        line("\n# Uncomment the groups that hold or load the body, and keep the lines that you need. Values hold at");
        line("# load factor 1. In place of ux, uy or uz, a group takes a total force (fx, fy, fz) or a pressure.");
        List<String> labels = new ArrayList<>();
        for (Group group : mesh.groups()) {
            if (group.dimension() == mesh.dimension()) {
                continue;
            }
            line("\n# " + describe(group));
            if (!labels.contains(group.label())) {
                labels.add(group.label());
                line("# [boundary." + TomlText.key(group.label()) + "]\n# ux = 0.0\n# uy = 0.0");
                text.append(mesh.dimension() == 3 ? "# uz = 0.0\n" : "");
            }
        }
        if (labels.isEmpty()) {
            line("# This mesh has no group of points, curves or faces. Add them in Gmsh, as in");
            line("# Physical Curve(\"support\") = {1}; and mesh again.");
        } else if (labels.size() > 1) {
            line("\n# A gauge adds a column to curve.csv: the mean displacement of `to` less that of `from`.");
            line("# [gauge.opening]\n# from = " + TomlText.value(labels.get(0)));
            line("# to = " + TomlText.value(labels.get(1)) + "\n# component = \"x\"");
        }
    }

    private String describe(Group group) {
        int nodes = group.nodes().length;
        return "Physical " + Groups.kind(group.dimension()).toLowerCase(Locale.ROOT) + " " + group.tag() + ": "
                + (nodes == 0 ? "no node on the body" : Figures.count(nodes) + (nodes == 1 ? " node, " : " nodes, "))
                + (nodes == 0 ? "" : extent(group.nodes())) + ".";
    }

    /** The range of each coordinate over some nodes, or over all. */
    private String extent(int @Nullable [] nodes) {
        List<String> ranges = new ArrayList<>();
        for (int axis = 0; axis < 3; axis++) {
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (int i = 0; i < (nodes == null ? mesh.nodeCount() : nodes.length); i++) {
                double x = mesh.coordinates()[3 * (nodes == null ? i : nodes[i]) + axis];
                low = Math.min(low, x);
                high = Math.max(high, x);
            }
            if (axis < mesh.dimension() || low != 0 || high != 0) {
                ranges.add("xyz".charAt(axis) + " = " + Figures.brief(low)
                        + (high > low ? " to " + Figures.brief(high) : ""));
            }
        }
        return String.join(", ", ranges);
    }

    private void key(Key key, Object value) {
        String pair = key.word() + " = " + TomlText.value(value);
        String choices = key.choices().isEmpty() ? "" : ": " + String.join(" | ", key.choices());
        line(pair + " ".repeat(Math.max(1, COMMENT_COLUMN - pair.length())) + "# " + key.help() + choices);
    }

    private void line(String line) {
        text.append(line).append('\n');
    }
}

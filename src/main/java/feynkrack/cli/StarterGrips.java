package feynkrack.cli;

import feynkrack.io.casefile.TomlText;
import feynkrack.mesh.Bounds;
import feynkrack.mesh.Mesh;
import feynkrack.mesh.Plane;
import feynkrack.spec.Axis;
import feynkrack.text.Figures;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Groups by position at the two ends of a body's longest axis, and the boundaries that pull them apart. */
final class StarterGrips {
    /** Nodes this close to an end, over the length, lie on it. */
    private static final double FLAT = 1e-9;

    /** A grip on a round or pointed end covers at least this fraction of the length. */
    private static final double COVERED = 0.05;

    private final Mesh mesh;
    private final Axis along;

    /** Of every node along that axis, ascending. */
    private final double[] positions;

    StarterGrips(Mesh mesh) {
        this.mesh = mesh;
        Bounds bounds = Bounds.of(mesh.coordinates());
        Axis longest = axes(mesh).stream()
                .max(Comparator.comparingDouble(axis -> bounds.extent(axis.index())))
                .orElseThrow();
        along = longest;
        positions = IntStream.range(0, mesh.nodeCount())
                .mapToDouble(node -> mesh.coordinates()[3 * node + longest.index()])
                .sorted()
                .toArray();
    }

    /** Those along which the body can move. */
    static List<Axis> axes(Mesh mesh) {
        double[] normal = mesh.dimension() == 2 ? Plane.of(mesh).normal() : new double[3];
        return Arrays.stream(Axis.values())
                .filter(axis -> Math.abs(normal[axis.index()]) < 1)
                .toList();
    }

    double length() {
        return positions[positions.length - 1] - positions[0];
    }

    String tables(String fixed, String pulled, double pull) {
        return grip(fixed, 0, 1, 0) + grip(pulled, positions.length - 1, -1, pull);
    }

    private String grip(String name, int end, int inward, double pull) {
        double outer = positions[end];
        double depth = Math.abs(positions[end + inward * (mesh.dimension() - 1)] - outer);
        double inner = outer + inward * Math.max(depth, COVERED * length());
        Object place = depth <= FLAT * length()
                ? Figures.round(outer, 12)
                : List.of(Figures.round(Math.min(outer, inner), 12), Figures.round(Math.max(outer, inner), 12));
        StringBuilder text = new StringBuilder("\n[group." + name + "]\n" + along.letter() + " = "
                + TomlText.value(place) + "\n\n[boundary." + name + "]\n");
        for (Axis axis : axes(mesh)) {
            text.append("u" + axis.letter() + " = " + TomlText.value(axis == along ? pull : 0.0) + "\n");
        }
        return text.toString();
    }
}

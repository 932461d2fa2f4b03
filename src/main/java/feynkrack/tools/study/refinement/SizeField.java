package feynkrack.tools.study.refinement;

import feynkrack.api.StepFields;
import feynkrack.mesh.CellSize;
import feynkrack.mesh.Elements;
import feynkrack.mesh.Mesh;
import feynkrack.mesh.element.CellType;
import feynkrack.post.resolution.DamagedZone;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/**
 * A Gmsh script that asks for fine cells around a damaged zone: size = min(that of the first mesh, target + grading
 * times the distance beyond a margin around the zone). Cells are finer still where a crack began, since the stress is
 * concentrated there and the peak depends most on them.
 */
public final class SizeField {
    /** The zone is where separation has this fraction of its largest value; or, with no damage, stress has the next. */
    private static final double DAMAGE_FRACTION = 0.25;

    private static final double STRESS_FRACTION = 0.8;
    private static final double GRADING = 0.3;

    /** A crack is taken to have begun where the killing integral has this fraction of its largest value. */
    private static final double ORIGIN_FRACTION = 0.9;

    private static final double ORIGIN_FINER = 1.5;

    /** The margin is at least so many internal lengths, and so many of the cells in which the damage was found. */
    private static final double MARGIN_LENGTHS = 2.5;

    private static final double MARGIN_CELLS = 2;

    private SizeField() {}

    /** A damaged cell's centre and size, and whether a crack began there. */
    record Spot(double x, double y, double z, double size, boolean origin) {}

    /** A cell size, and how far it holds around some spots. */
    private record Demand(double size, double margin) {}

    /** A line for each {@link Spot} of a run's last step. */
    public static String zone(Mesh mesh, StepFields fields) {
        boolean damaged = Arrays.stream(fields.damage()).anyMatch(damage -> damage > 0);
        double[] values = damaged ? fields.separation() : fields.equivalentStress();
        double largest = Arrays.stream(values).max().orElseThrow();
        DamagedZone zone = DamagedZone.above(mesh, values, largest * (damaged ? DAMAGE_FRACTION : STRESS_FRACTION));
        double[] killing = fields.killing();
        double origin = ORIGIN_FRACTION * Arrays.stream(killing).max().orElseThrow();
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < zone.cells().length; i++) {
            double[] centre = CellSize.centre(mesh, zone.cells()[i]);
            text.append(centre[0] + " " + centre[1] + " " + centre[2] + " " + zone.sizes()[i])
                    .append(killing[zone.cells()[i]] > origin ? " 1\n" : " 0\n");
        }
        return text.toString();
    }

    static List<Spot> spots(String zone) {
        return zone.lines()
                .map(line -> Arrays.stream(line.split(" ", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .map(v -> new Spot(v[0], v[1], v[2], v[3], v[4] > 0))
                .toList();
    }

    /** A mesh's own sizes, as a view with the mean size of the cells at each corner. */
    public static String view(Mesh mesh) {
        Elements cells = mesh.cells();
        double[] sums = new double[mesh.nodeCount()];
        int[] counts = new int[mesh.nodeCount()];
        double largest = 0;
        for (int cell = 0; cell < cells.count(); cell++) {
            double size = CellSize.of(mesh, cell);
            largest = Math.max(largest, size);
            for (int corner = 0; corner < cells.types()[cell].corners(); corner++) {
                sums[cells.node(cell, corner)] += size;
                counts[cells.node(cell, corner)]++;
            }
        }
        StringBuilder text = new StringBuilder("feynkrack_largest = " + largest + ";\nView \"first sizes\" {\n");
        for (int cell = 0; cell < cells.count(); cell++) {
            StringJoiner xyz = new StringJoiner(",", code(cells.types()[cell].linear()) + "(", ")");
            StringJoiner sizes = new StringJoiner(",", "{", "};\n");
            for (int corner = 0; corner < cells.types()[cell].corners(); corner++) {
                int node = cells.node(cell, corner);
                for (int axis = 0; axis < 3; axis++) {
                    xyz.add(Double.toString(mesh.coordinates()[3 * node + axis]));
                }
                sizes.add(Float.toString((float) (sums[node] / counts[node])));
            }
            text.append(xyz).append(sizes);
        }
        return text.append("};\n").toString();
    }

    private static String code(CellType type) {
        return switch (type) {
            case TRI3 -> "ST";
            case QUAD4 -> "SQ";
            case TET4 -> "SS";
            case HEX8 -> "SH";
            case PRISM6 -> "SI";
            default -> "SY";
        };
    }

    /** The script, from the {@link #view} of the first mesh. */
    static String script(String view, List<Spot> spots, double target, double length) {
        StringBuilder text = new StringBuilder(view).append("""
                feynkrack_p = newp;
                feynkrack_f = newf;
                Field[feynkrack_f] = PostView;
                Field[feynkrack_f].ViewIndex = PostProcessing.NbViews - 1;
                feynkrack_fields[] = {feynkrack_f};
                """);
        int point = 0;
        int field = 0;
        for (Map.Entry<Demand, List<Spot>> group :
                demands(spots, target, length).entrySet()) {
            int first = point;
            for (Spot spot : group.getValue()) {
                text.append(
                        "Point(feynkrack_p + " + point++ + ") = {" + spot.x + ", " + spot.y + ", " + spot.z + "};\n");
            }
            text.append(String.format(
                    Locale.ROOT,
                    """
                    Field[feynkrack_f + %1$d] = Distance;
                    Field[feynkrack_f + %1$d].PointsList = {feynkrack_p + %3$d : feynkrack_p + %4$d};
                    Field[feynkrack_f + %2$d] = Threshold;
                    Field[feynkrack_f + %2$d].InField = feynkrack_f + %1$d;
                    Field[feynkrack_f + %2$d].SizeMin = %5$s;
                    Field[feynkrack_f + %2$d].SizeMax = %5$s + feynkrack_largest;
                    Field[feynkrack_f + %2$d].DistMin = %6$s;
                    Field[feynkrack_f + %2$d].DistMax = %6$s + feynkrack_largest / %7$s;
                    feynkrack_fields[] += feynkrack_f + %2$d;
                    """,
                    field + 1,
                    field + 2,
                    first,
                    point - 1,
                    group.getKey().size,
                    group.getKey().margin,
                    GRADING));
            field += 2;
        }
        return text.append(String.format(Locale.ROOT, """
                        Field[feynkrack_f + %1$d] = Min;
                        Field[feynkrack_f + %1$d].FieldsList = {feynkrack_fields[]};
                        Background Field = feynkrack_f + %1$d;
                        Mesh.MeshSizeExtendFromBoundary = 0;
                        Mesh.MeshSizeFromPoints = 0;
                        Mesh.MeshSizeFactor = 1;
                        Mesh.MeshSizeMin = 0;
                        Mesh.MeshSizeMax = feynkrack_largest;
                        """, field + 1)).toString();
    }

    /** Groups the spots by margins a factor of 1.25 apart, and keeps one in each box a third of a margin wide. */
    private static Map<Demand, List<Spot>> demands(List<Spot> spots, double target, double length) {
        Map<Demand, List<Spot>> groups = new LinkedHashMap<>();
        Set<List<Object>> boxes = new HashSet<>();
        for (Spot spot : spots) {
            double margin = MARGIN_LENGTHS * length;
            while (margin < MARGIN_CELLS * spot.size) {
                margin *= 1.25;
            }
            Demand demand = new Demand(spot.origin ? target / ORIGIN_FINER : target, margin);
            double box = margin / 3;
            if (boxes.add(
                    List.of(demand, Math.floor(spot.x / box), Math.floor(spot.y / box), Math.floor(spot.z / box)))) {
                groups.computeIfAbsent(demand, unused -> new ArrayList<>()).add(spot);
            }
        }
        return groups;
    }
}

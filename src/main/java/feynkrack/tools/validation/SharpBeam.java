package feynkrack.tools.validation;

import feynkrack.io.casefile.CaseFile;
import feynkrack.post.curve.Curve;
import feynkrack.solution.Step;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/**
 * A notched beam, and its force against the notch's opening with a sharp cohesive crack, which bench/reference gives.
 *
 * @param sharp that of a beam {@link #THICKNESS} thick
 */
record SharpBeam(CaseFile caseFile, Curve sharp) {
    static final double THICKNESS = 50;

    /** Puts the beam's geometry into the workspace, where Gmsh can read it. */
    static SharpBeam of(Workspace workspace, String curve) throws IOException {
        workspace.folder().write("beam.geo", resource("beam.geo"));
        List<String[]> rows = resource(curve + ".csv")
                .lines()
                .skip(1)
                .map(line -> line.split(",", -1))
                .toList();
        return new SharpBeam(
                CaseFile.parse(resource("beam.toml"), workspace.folder().path().resolve("beam.toml")),
                new Curve(column(rows, 0), column(rows, 1)));
    }

    private static double[] column(List<String[]> rows, int column) {
        return rows.stream().mapToDouble(row -> Double.parseDouble(row[column])).toArray();
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(SharpBeam.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    /** The curve of a run on a beam of some thickness, scaled to that of the sharp crack's. */
    static Curve curve(List<Step> steps, double thickness) {
        return new Curve(
                steps.stream().mapToDouble(step -> step.gauges()[0]).toArray(),
                steps.stream()
                        .mapToDouble(step -> step.force() * THICKNESS / thickness)
                        .toArray());
    }

    /** The largest gap in force at any of a curve's points, over the sharp crack's peak. */
    double gap(Curve curve) {
        return curve.farthestFrom(sharp) / sharp.peak();
    }
}

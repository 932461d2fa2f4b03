package feynkrack.tools.study;

import feynkrack.post.curve.Envelope;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** The columns of a run's curve.csv that a study compares. */
record ForceCurve(double[] factor, double[] displacement, double[] force, double[] work) {
    static final ForceCurve NONE = new ForceCurve(new double[0], new double[0], new double[0], new double[0]);

    private static final int MOST_SAMPLES = 2000;

    static ForceCurve read(Path file) throws IOException {
        CSVFormat format = CSVFormat.RFC4180.builder().setHeader().get();
        try (CSVParser parser = CSVParser.parse(file, StandardCharsets.UTF_8, format)) {
            List<CSVRecord> rows = parser.getRecords();
            return new ForceCurve(
                    column(rows, "factor"),
                    column(rows, "displacement"),
                    column(rows, "force"),
                    column(rows, "external_work"));
        }
    }

    private static double[] column(List<CSVRecord> rows, String name) {
        return rows.stream()
                .mapToDouble(row -> Double.parseDouble(row.get(name)))
                .toArray();
    }

    /** NaN if there is none. */
    static double last(double[] values) {
        return values.length == 0 ? Double.NaN : values[values.length - 1];
    }

    private static double reach(double[] values) {
        return Arrays.stream(values).map(Math::abs).max().orElse(0);
    }

    /** Whether a stop rule has ended the two at different stages of the loading. */
    boolean endsApartFrom(ForceCurve other) {
        double end = last(displacement);
        return Math.abs(end - last(other.displacement)) > 1e-9 * Math.abs(end) && last(factor) != last(other.factor);
    }

    /** The relative difference in work; where the two end apart, up to the nearer end. */
    double workChange(ForceCurve reference) {
        double end = Math.abs(last(displacement));
        double otherEnd = Math.abs(last(reference.displacement));
        if (!endsApartFrom(reference) || end < reach(displacement) || otherEnd < reach(reference.displacement)) {
            return last(work) / last(reference.work) - 1;
        }
        double common = Math.min(end, otherEnd);
        return Envelope.of(displacement, work).at(common)
                        / Envelope.of(reference.displacement, reference.work).at(common)
                - 1;
    }

    /**
     * The Hausdorff distance over the displacements that both curves cover, with displacement over the reference's
     * largest and force over its peak. So a jump that comes a step later counts as that step, not as its height.
     */
    double distanceTo(ForceCurve reference) {
        double width = reach(reference.displacement);
        double height = reach(reference.force);
        return Math.max(farthestFrom(reference, width, height), reference.farthestFrom(this, width, height));
    }

    private double farthestFrom(ForceCurve other, double width, double height) {
        double covered = reach(other.displacement) * (1 + 1e-9);
        double farthest = 0;
        for (int i = 0; i < force.length; i += 1 + force.length / MOST_SAMPLES) {
            double nearest = Math.abs(displacement[i]) > covered ? 0 : Double.POSITIVE_INFINITY;
            for (int k = 0; k < other.force.length && nearest > farthest; k++) {
                int next = Math.min(k + 1, other.force.length - 1);
                double x = (displacement[i] - other.displacement[k]) / width;
                double y = (force[i] - other.force[k]) / height;
                double dx = (other.displacement[next] - other.displacement[k]) / width;
                double dy = (other.force[next] - other.force[k]) / height;
                double along = dx == 0 && dy == 0 ? 0 : (x * dx + y * dy) / (dx * dx + dy * dy);
                along = Math.max(0, Math.min(1, along));
                nearest = Math.min(nearest, Math.hypot(x - along * dx, y - along * dy));
            }
            farthest = Math.max(farthest, nearest);
        }
        return farthest;
    }
}

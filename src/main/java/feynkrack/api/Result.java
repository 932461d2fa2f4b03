package feynkrack.api;

import feynkrack.io.results.Summary;
import feynkrack.post.curve.Curve;
import feynkrack.run.Outcome;
import java.util.List;

/** The curve and the key figures of a completed run. */
public final class Result {
    private final Summary summary;
    private final Curve curve;

    Result(Outcome outcome) {
        summary = outcome.summary();
        curve = outcome.curve();
    }

    public double peakForce() {
        return summary.peakForce();
    }

    public double displacementAtPeak() {
        return summary.displacementAtPeak();
    }

    /** The names of the columns of curve.csv. */
    public List<String> columns() {
        return List.copyOf(curve.columns());
    }

    /** A column's value at each step, from step 0. Only a run into a folder has a crack_size other than NaN. */
    public double[] column(String name) {
        int column = columns().indexOf(name);
        if (column < 0) {
            throw new IllegalArgumentException("There is no column \"" + name + "\" among " + columns());
        }
        double[] values = new double[curve.steps().size()];
        for (int row = 0; row < values.length; row++) {
            values[row] = curve.row(row).get(column).doubleValue();
        }
        return values;
    }

    public List<String> warnings() {
        return summary.warnings();
    }
}

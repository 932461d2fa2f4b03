package feynkrack.tools.validation;

import feynkrack.solution.Step;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** A curve through points, straight between them. */
record Polyline(double[] x, double[] y) {
    /** The force against something else of each step. */
    static Polyline forceAgainst(ToDoubleFunction<Step> x, List<Step> steps) {
        return new Polyline(
                steps.stream().mapToDouble(x).toArray(),
                steps.stream().mapToDouble(Step::force).toArray());
    }

    /** The height where the curve first passes an abscissa; NaN if it never does. */
    double at(double abscissa) {
        for (int i = 1; i < x.length; i++) {
            double fraction = (abscissa - x[i - 1]) / (x[i] - x[i - 1]);
            if (fraction >= -1e-9 && fraction <= 1 + 1e-9) {
                return y[i - 1] + fraction * (y[i] - y[i - 1]);
            }
        }
        return Double.NaN;
    }

    double peak() {
        return Arrays.stream(y).max().orElse(Double.NaN);
    }

    double xAtPeak() {
        int highest = 0;
        for (int i = 1; i < y.length; i++) {
            highest = y[i] > y[highest] ? i : highest;
        }
        return x[highest];
    }

    double last() {
        return y[y.length - 1];
    }

    /** The farthest that one of these points lies above or below another curve, where that has a height. */
    double farthestFrom(Polyline other) {
        double farthest = 0;
        for (int i = 0; i < x.length; i++) {
            double gap = Math.abs(y[i] - other.at(x[i]));
            farthest = gap > farthest ? gap : farthest;
        }
        return farthest;
    }
}

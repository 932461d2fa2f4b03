package feynkrack.post.curve;

import feynkrack.solution.Step;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** A curve through points, straight between them: most often a force against a displacement or gauge. */
public record Curve(double[] x, double[] y) {
    public static final Curve EMPTY = new Curve(new double[0], new double[0]);

    private static final int MOST_SAMPLES = 2000;

    /** The force against something else of each step. */
    public static Curve forceAgainst(ToDoubleFunction<Step> x, List<Step> steps) {
        return new Curve(
                steps.stream().mapToDouble(x).toArray(),
                steps.stream().mapToDouble(Step::force).toArray());
    }

    /**
     * Without unloading and reloading: the points at which x is greater than ever before. Each axis is first turned, if
     * need be, so that its largest excursion is positive.
     */
    public Curve envelope() {
        double xSign = direction(x);
        double ySign = direction(y);
        double[] keptX = new double[x.length];
        double[] keptY = new double[x.length];
        int count = 0;
        for (int i = 0; i < x.length; i++) {
            if (count == 0 || xSign * x[i] > keptX[count - 1]) {
                keptX[count] = xSign * x[i] + 0.0;
                keptY[count++] = ySign * y[i] + 0.0;
            }
        }
        return new Curve(Arrays.copyOf(keptX, count), Arrays.copyOf(keptY, count));
    }

    /** The sign of the value of the greatest magnitude. */
    public static double direction(double[] values) {
        double extreme = 0;
        for (double value : values) {
            extreme = Math.abs(value) > Math.abs(extreme) ? value : extreme;
        }
        return extreme < 0 ? -1 : 1;
    }

    /** The last x; NaN if there is none. */
    public double end() {
        return x.length == 0 ? Double.NaN : x[x.length - 1];
    }

    /** The last y; NaN if there is none. */
    public double last() {
        return y.length == 0 ? Double.NaN : y[y.length - 1];
    }

    /** The largest magnitude of x. */
    public double reach() {
        return largest(x);
    }

    /** The greatest y; NaN if there is none. */
    public double peak() {
        return Arrays.stream(y).max().orElse(Double.NaN);
    }

    public double xAtPeak() {
        int highest = 0;
        for (int i = 1; i < y.length; i++) {
            highest = y[i] > y[highest] ? i : highest;
        }
        return x[highest];
    }

    /** The height where the curve first passes an abscissa; NaN if it never does. */
    public double at(double abscissa) {
        for (int i = 1; i < x.length; i++) {
            double fraction = (abscissa - x[i - 1]) / (x[i] - x[i - 1]);
            if (fraction >= -1e-9 && fraction <= 1 + 1e-9) {
                return y[i - 1] + fraction * (y[i] - y[i - 1]);
            }
        }
        return Double.NaN;
    }

    /** The height of a curve whose x ascends, as an envelope's does, taken as level beyond its ends. */
    public double atOrLevel(double abscissa) {
        int found = Arrays.binarySearch(x, abscissa);
        int next = -found - 1;
        if (found >= 0 || next == 0 || next == x.length) {
            return y[found >= 0 ? found : Math.max(0, next - 1)];
        }
        double fraction = (abscissa - x[next - 1]) / (x[next] - x[next - 1]);
        return y[next - 1] + fraction * (y[next] - y[next - 1]);
    }

    /** The farthest that one of these points lies above or below another curve, where that has a height. */
    public double farthestFrom(Curve other) {
        double farthest = 0;
        for (int i = 0; i < x.length; i++) {
            double gap = Math.abs(y[i] - other.at(x[i]));
            farthest = gap > farthest ? gap : farthest;
        }
        return farthest;
    }

    /**
     * The Hausdorff distance over the x that both curves cover, with each axis over the reference's largest value. So a
     * jump that comes a step later counts as that step, not as its height.
     */
    public double distanceTo(Curve reference) {
        double width = reference.reach();
        double height = largest(reference.y);
        return Math.max(directedDistance(reference, width, height), reference.directedDistance(this, width, height));
    }

    private double directedDistance(Curve other, double width, double height) {
        double covered = other.reach() * (1 + 1e-9);
        double farthest = 0;
        for (int i = 0; i < y.length; i += 1 + y.length / MOST_SAMPLES) {
            double nearest = Math.abs(x[i]) > covered ? 0 : Double.POSITIVE_INFINITY;
            for (int k = 0; k < other.y.length && nearest > farthest; k++) {
                int next = Math.min(k + 1, other.y.length - 1);
                double px = (x[i] - other.x[k]) / width;
                double py = (y[i] - other.y[k]) / height;
                double dx = (other.x[next] - other.x[k]) / width;
                double dy = (other.y[next] - other.y[k]) / height;
                double along = dx == 0 && dy == 0 ? 0 : (px * dx + py * dy) / (dx * dx + dy * dy);
                along = Math.max(0, Math.min(1, along));
                nearest = Math.min(nearest, Math.hypot(px - along * dx, py - along * dy));
            }
            farthest = Math.max(farthest, nearest);
        }
        return farthest;
    }

    private static double largest(double[] values) {
        return Arrays.stream(values).map(Math::abs).max().orElse(0);
    }
}

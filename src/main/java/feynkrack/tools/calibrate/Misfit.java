package feynkrack.tools.calibrate;

import feynkrack.post.curve.Curve;
import java.util.Arrays;

/**
 * The residuals r_i = sqrt(w_i) (F(x_i) - F_i) / peak, whose norm is the root-mean-square misfit over the measured
 * peak. A point's weight is its fraction of the x axis, so a stretch that was logged densely counts no more than another.
 */
record Misfit(double[] x, double[] force, double[] weights, double peak) {
    /** A denser measurement is averaged over so many equal stretches. */
    private static final int MOST_POINTS = 500;

    /** Over the measured points from 0 to an end. */
    static Misfit of(Curve measured, double end) {
        int from = 0;
        while (measured.x()[from] < 0) {
            from++;
        }
        int to = from;
        while (to < measured.x().length && measured.x()[to] <= end * (1 + 1e-6)) {
            to++;
        }
        double[] x = Arrays.copyOfRange(measured.x(), from, to);
        double[] force = Arrays.copyOfRange(measured.y(), from, to);
        int count = x.length <= MOST_POINTS ? x.length : average(x, force);
        double[] weights = new double[count];
        for (int i = 0; i < count; i++) {
            weights[i] = (x[Math.min(i + 1, count - 1)] - x[Math.max(i - 1, 0)]) / 2 / (x[count - 1] - x[0]);
        }
        return new Misfit(Arrays.copyOf(x, count), Arrays.copyOf(force, count), weights, measured.peak());
    }

    /** Puts the means of the stretches that have points at the front of the arrays, and returns their number. */
    private static int average(double[] x, double[] force) {
        double width = x[x.length - 1] / MOST_POINTS;
        int count = 0;
        for (int first = 0; first < x.length; count++) {
            int next = first + 1;
            while (next < x.length && (int) (x[next] / width) == (int) (x[first] / width)) {
                next++;
            }
            x[count] = Arrays.stream(x, first, next).average().orElseThrow();
            force[count] = Arrays.stream(force, first, next).average().orElseThrow();
            first = next;
        }
        return count;
    }

    double[] residuals(Curve computed) {
        double[] residuals = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            residuals[i] = Math.sqrt(weights[i]) * (continued(computed, x[i]) - force[i]) / peak;
        }
        return residuals;
    }

    /** A curve that ends too soon goes on along its last slope if that falls, down to 0, and else stays level. */
    static double continued(Curve curve, double where) {
        int last = curve.x().length - 1;
        if (where <= curve.end() || last == 0) {
            return curve.atOrLevel(where);
        }
        double slope = (curve.y()[last] - curve.y()[last - 1]) / (curve.x()[last] - curve.x()[last - 1]);
        return Math.max(0, curve.y()[last] + Math.min(0, slope) * (where - curve.end()));
    }

    /** The root-mean-square misfit over the measured peak. */
    double relative(Curve computed) {
        return Math.sqrt(Arrays.stream(residuals(computed)).map(r -> r * r).sum());
    }

    double end() {
        return x[x.length - 1];
    }
}

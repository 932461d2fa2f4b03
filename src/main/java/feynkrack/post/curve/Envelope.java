package feynkrack.post.curve;

import java.util.Arrays;

/**
 * A curve without its unloading and reloading: the points at which x is greater than ever before.
 *
 * @param x strictly ascending
 */
public record Envelope(double[] x, double[] y) {
    /** Of at least one point. Each axis is first turned, if need be, so that its largest excursion is positive. */
    public static Envelope of(double[] x, double[] y) {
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
        return new Envelope(Arrays.copyOf(keptX, count), Arrays.copyOf(keptY, count));
    }

    /** The sign of the value of the greatest magnitude. */
    public static double direction(double[] values) {
        double extreme = 0;
        for (double value : values) {
            extreme = Math.abs(value) > Math.abs(extreme) ? value : extreme;
        }
        return extreme < 0 ? -1 : 1;
    }

    public double end() {
        return x[x.length - 1];
    }

    public double peak() {
        return Arrays.stream(y).max().orElseThrow();
    }

    /** Linear between the points, and constant beyond the ends. */
    public double at(double where) {
        int found = Arrays.binarySearch(x, where);
        int next = -found - 1;
        if (found >= 0 || next == 0 || next == x.length) {
            return y[found >= 0 ? found : Math.max(0, next - 1)];
        }
        double share = (where - x[next - 1]) / (x[next] - x[next - 1]);
        return y[next - 1] + share * (y[next] - y[next - 1]);
    }
}

package feynkrack.io.report;

import java.util.ArrayList;
import java.util.List;

/**
 * One axis of a chart. On a logarithmic one, its ends and step are exponents of ten.
 *
 * @param step the distance between ticks
 */
record Scale(double low, double high, double step, boolean logarithmic) {
    private static final double SLACK = 1e-6;

    /** The scale with round ends that holds all the values that it can show. */
    static Scale holding(List<double[]> series, boolean logarithmic) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (double[] values : series) {
            for (double value : values) {
                double place = logarithmic ? Math.log10(value) : value;
                if (Double.isFinite(place)) {
                    low = Math.min(low, place);
                    high = Math.max(high, place);
                }
            }
        }
        if (low > high) {
            return new Scale(0, 1, logarithmic ? 1 : 0.2, logarithmic);
        }
        if (high - low <= SLACK * Math.abs(high)) {
            double room = high == 0 ? 1 : 0.1 * Math.abs(high);
            low -= high == 0 ? 0 : room;
            high += room;
        }
        double step = logarithmic ? Math.ceil((high - low) / 8) : step(high - low);
        // Ends go to the next half tick, which wastes less of the chart than a whole one.
        double grain = logarithmic ? step : step / 2;
        return new Scale(
                grain * Math.floor(low / grain + SLACK), grain * Math.ceil(high / grain - SLACK), step, logarithmic);
    }

    private static double step(double span) {
        double least = span / 7.5;
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        return power * (least > 5 * power ? 10 : least > 2 * power ? 5 : least > power ? 2 : 1);
    }

    double span() {
        return high - low;
    }

    /** The same middle with a wider span. */
    Scale widened(double span) {
        return new Scale((low + high - span) / 2, (low + high + span) / 2, step(span), logarithmic);
    }

    /** Where a value lies between two positions on the canvas. */
    double place(double value, double from, double to) {
        return from + (to - from) * ((logarithmic ? Math.log10(value) : value) - low) / span();
    }

    double[] place(double[] values, double from, double to) {
        double[] positions = new double[values.length];
        for (int i = 0; i < positions.length; i++) {
            positions[i] = place(values[i], from, to);
        }
        return positions;
    }

    List<Double> ticks() {
        List<Double> ticks = new ArrayList<>();
        for (long i = (long) Math.ceil(low / step - SLACK); i <= high / step + SLACK; i++) {
            ticks.add(logarithmic ? Math.pow(10, i * step) : i * step);
        }
        return ticks;
    }
}

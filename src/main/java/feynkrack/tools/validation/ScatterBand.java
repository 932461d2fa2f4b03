package feynkrack.tools.validation;

import feynkrack.text.Figures;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** The scatter of a set of measurements: the lowest and the highest value at each station x. */
record ScatterBand(double[] x, double[] low, double[] high) {
    /** From rows of a station and its two bounds, in either order, up to a last station. */
    static ScatterBand of(List<double[]> rows, double end) {
        List<double[]> kept = rows.stream().filter(row -> row[0] <= end).toList();
        return new ScatterBand(
                kept.stream().mapToDouble(row -> row[0]).toArray(),
                kept.stream().mapToDouble(row -> Math.min(row[1], row[2])).toArray(),
                kept.stream().mapToDouble(row -> Math.max(row[1], row[2])).toArray());
    }

    double middle(int station) {
        return (low[station] + high[station]) / 2;
    }

    /** At each station, how far a curve lies above (+) or below (-) the band: 0 inside, NaN where it has no value. */
    double[] excess(DoubleUnaryOperator curve) {
        return IntStream.range(0, x.length)
                .mapToDouble(i -> {
                    double value = curve.applyAsDouble(x[i]);
                    return value - Math.max(low[i], Math.min(high[i], value));
                })
                .toArray();
    }

    /** Such as "17 of 20": the stations at which a curve is inside, of those that it reaches. */
    static String inside(double[] excess) {
        return Arrays.stream(excess).filter(value -> value == 0).count() + " of "
                + Arrays.stream(excess).filter(Double::isFinite).count();
    }

    /** Each stretch that lies outside, such as "below from 90 to 140 mm, by up to 3 mm"; "nowhere" if there is none. */
    String departures(double[] excess, String unit) {
        List<String> stretches = new ArrayList<>();
        for (int from = 0, to; from < excess.length; from = to) {
            double side = Math.signum(excess[from]);
            double worst = Math.abs(excess[from]);
            for (to = from + 1; to < excess.length && Math.signum(excess[to]) == side; to++) {
                worst = Math.max(worst, Math.abs(excess[to]));
            }
            if (worst > 0) {
                String where = to == from + 1
                        ? " at " + Figures.number(x[from], 4)
                        : " from " + Figures.number(x[from], 4) + " to " + Figures.number(x[to - 1], 4);
                stretches.add((side > 0 ? "above" : "below") + where + " mm, by up to " + Figures.number(worst, 2) + " "
                        + unit);
            }
        }
        return stretches.isEmpty() ? "nowhere" : String.join("; ", stretches);
    }
}

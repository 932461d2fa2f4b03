package feynkrack.tools.calibrate;

import feynkrack.io.casefile.CaseFile;
import feynkrack.post.curve.Curve;
import feynkrack.text.Figures;
import java.util.ArrayList;
import java.util.List;

/**
 * The result of a calibration.
 *
 * @param undetermined sets of keys that the data cannot tell apart; a set of one is a key that they say nothing about
 * @param rms the root-mean-square misfit, as a force; likewise at the starting values
 * @param end how far along the measured curve the fit reaches
 * @param findings sentences on how well the data determine the values
 */
public record Fit(
        MeasuredCurve measured,
        CaseFile fitted,
        List<Value> values,
        List<List<String>> undetermined,
        Curve startCurve,
        Curve curve,
        double startRms,
        double rms,
        double end,
        boolean settled,
        int runs,
        List<String> findings,
        List<String> warnings) {
    /** A parameter. Values up to a factor of {@code leeway} from the fitted one fit nearly as well. */
    public record Value(String key, double start, double fitted, double leeway) {}

    /** Beyond this factor the linear estimate of a range means nothing. */
    private static final double WIDEST_RANGE = 3;

    public double relativeRms() {
        return rms / measured.curve().peak();
    }

    /** A heading, and a row for each parameter. */
    public List<List<String>> table() {
        List<List<String>> rows =
                new ArrayList<>(List.of(List.of("parameter", "start", "fitted", "fits nearly as well")));
        for (Value value : values) {
            rows.add(List.of(
                    value.key,
                    Figures.number(value.start, 5),
                    Figures.number(value.fitted, 5),
                    value.leeway > WIDEST_RANGE
                            ? "almost any value"
                            : Figures.number(value.fitted / value.leeway, 3) + " to "
                                    + Figures.number(value.fitted * value.leeway, 3)));
        }
        return rows;
    }

    public String statement() {
        return "The root-mean-square misfit is " + Figures.number(rms, 3) + " ("
                + Identifiability.percent(relativeRms())
                + " of the measured peak), down from " + Figures.number(startRms, 3) + ", after " + runs
                + " runs. The peak is "
                + Figures.number(curve.peak(), 4) + ", against "
                + Figures.number(measured.curve().peak(), 4) + " measured.";
    }
}

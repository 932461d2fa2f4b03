package feynkrack.tools.calibrate;

import feynkrack.error.InputException;
import feynkrack.io.casefile.CaseFile;
import feynkrack.post.curve.Curve;
import feynkrack.spec.Gauge;
import feynkrack.text.Figures;
import feynkrack.text.Nearest;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A specimen: its case, and the curve that was measured on it. */
public record Experiment(CaseFile caseFile, MeasuredCurve measured) {
    /** Peaks or ranges further apart than this factor are taken to be in different units. */
    private static final double UNITS_APART = 30;

    /** The gauge that --x names, or null for the displacement. Refuses one that the case lacks. */
    public static @Nullable String gauge(CaseFile caseFile, String quantity) {
        List<String> names =
                caseFile.toCase().gauges().stream().map(Gauge::name).toList();
        if (!names.contains(quantity) && !quantity.equals(ImportOptions.DISPLACEMENT)) {
            throw new InputException("--x " + quantity + ": " + caseFile.file() + " has no such gauge. "
                    + Nearest.among(quantity, names)
                            .map(near -> "Did you mean " + near + "? ")
                            .orElse("")
                    + (names.isEmpty()
                            ? "Add a [gauge.NAME] table with from, to and component."
                            : "It has " + String.join(", ", names) + "."));
        }
        return names.contains(quantity) ? quantity : null;
    }

    String quantity() {
        return measured.reading().quantity();
    }

    void requireSameUnits(Curve computed) {
        Curve data = measured.curve();
        if (computed.end() <= 0) {
            throw new InputException(caseFile.file() + ": the loading does not move the " + quantity()
                    + ". Check the loads, and the gauge that --x names.");
        }
        double reach = data.end() / computed.end();
        if (reach > UNITS_APART || reach < 1 / UNITS_APART) {
            throw new InputException(measured.file() + ": column " + measured.xTitle() + " reaches "
                    + Figures.number(data.end(), 4) + ", and the case's " + quantity() + " "
                    + Figures.number(computed.end(), 4)
                    + ". Are the units the same? --x-scale multiplies the column: 0.001 turns µm into mm, and 1000 m"
                    + " into mm. If they are, load the case about as far as the test went.");
        }
        double peaks = data.peak() / computed.peak();
        if (peaks > UNITS_APART || peaks < 1 / UNITS_APART) {
            throw new InputException(measured.file() + ": column " + measured.yTitle() + " peaks at "
                    + Figures.number(data.peak(), 4) + ", and the case's force at " + Figures.number(computed.peak(), 4)
                    + ". Are the units the same? --y-scale multiplies the column: 1000 turns kN into N. If they are,"
                    + " start from nearer values, and check the thickness.");
        }
    }
}

package feynkrack.tools.calibrate;

import feynkrack.io.casefile.CaseFile;
import feynkrack.post.curve.Curve;
import feynkrack.text.Figures;

/**
 * How one experiment's case meets its measurement, before and after a fit.
 *
 * @param misfit over as much of the measurement as the fit reaches
 */
record Match(MeasuredCurve measured, CaseFile fitted, Curve startCurve, Curve curve, Misfit misfit) {
    double relativeRms() {
        return misfit.relative(curve);
    }

    /** The root-mean-square misfit, as a force. */
    double rms() {
        return relativeRms() * misfit.peak();
    }

    String statement() {
        return "The root-mean-square misfit is " + Figures.number(rms(), 3) + " ("
                + Identifiability.percent(relativeRms())
                + " of the measured peak), from " + Figures.number(misfit.relative(startCurve) * misfit.peak(), 3)
                + " at the start. The peak is " + Figures.number(curve.peak(), 4) + ", against "
                + Figures.number(misfit.peak(), 4) + " measured.";
    }
}

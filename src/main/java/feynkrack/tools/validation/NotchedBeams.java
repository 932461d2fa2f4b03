package feynkrack.tools.validation;

import static feynkrack.text.Figures.fixed;
import static feynkrack.tools.validation.Finding.change;

import feynkrack.io.casefile.CaseFile;
import feynkrack.io.report.Chart;
import feynkrack.post.curve.Curve;
import feynkrack.text.Figures;
import feynkrack.tools.validation.Experiments.DataSet;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A series of notched beams against its measured envelope: with the strength and g0 of the paper's beam, which is
 * another concrete, and with the template's, which were fitted to this very envelope.
 *
 * @param lowPeak the lowest measured peak
 * @param highPeak the highest
 * @param end the opening up to which both sides of the envelope are measured
 */
record NotchedBeams(
        String name, String credit, String template, DataSet dataSet, double lowPeak, double highPeak, double end) {
    private static final List<NotchedBeams> SERIES = List.of(
            new NotchedBeams(
                    "half-notch",
                    "Grégoire et al. (2013)",
                    "notched-beam/case.toml",
                    DataSet.HALF_NOTCH,
                    933,
                    1114,
                    0.078),
            new NotchedBeams(
                    "eccentric-notch",
                    "García-Álvarez et al. (2012)",
                    "notched-beam/eccentric.toml",
                    DataSet.ECCENTRIC_NOTCH,
                    4894,
                    5405,
                    0.126));

    private static final String STRENGTH = "material.concrete.strength";
    private static final String G0 = "material.concrete.g0";

    static List<Finding> examine(Workspace workspace) throws IOException {
        List<Finding> findings = new ArrayList<>();
        for (NotchedBeams series : SERIES) {
            series.examine(workspace, findings);
        }
        return findings;
    }

    private void examine(Workspace workspace, List<Finding> findings) throws IOException {
        CaseFile fitted = workspace.template(template);
        CaseFile papers = workspace.template("three-point-bending/case.toml");
        CaseFile unfitted = fitted.with(STRENGTH, papers.number(STRENGTH)).with(G0, papers.number(G0));
        Finding peaks = new Finding(
                name,
                "The beams of " + credit,
                "parameters",
                "strength, MPa",
                "g0, 1/MPa",
                "peak, N",
                "against the measured peaks");
        Map<String, Curve> curves = new LinkedHashMap<>();
        for (boolean fit : new boolean[] {false, true}) {
            CaseFile caseFile = fit ? fitted : unfitted;
            String label = fit ? "fitted" : "not fitted";
            Curve curve =
                    workspace.run(fit ? name : name + "-unfitted", caseFile).againstGauge();
            curves.put(label, curve);
            double nearest = Math.max(lowPeak, Math.min(highPeak, curve.peak()));
            peaks.row(
                    label,
                    Figures.number(caseFile.number(STRENGTH), 4),
                    Figures.number(caseFile.number(G0), 4),
                    fixed(curve.peak(), 0),
                    nearest == curve.peak() ? "inside" : change(curve.peak(), nearest) + " from the nearest");
        }
        findings.add(peaks.say(credit + " measured peaks of " + fixed(lowPeak, 0) + " to " + fixed(highPeak, 0) + " N.")
                .chart(name, "The computed curves", chart(curves)));
        List<double[]> rows = workspace.experiments().rows(dataSet).orElse(null);
        if (rows != null) {
            ScatterBand envelope = ScatterBand.of(rows, end);
            workspace.folder().write(name + "-middle.csv", middle(envelope));
            findings.add(against(envelope, curves));
        }
    }

    private Finding against(ScatterBand envelope, Map<String, Curve> curves) {
        Finding finding = new Finding(
                name + "-envelope",
                "Their envelope, up to an opening of " + Figures.number(end, 4) + " mm",
                "parameters",
                "stations inside the envelope",
                "where the curve leaves it, by opening");
        curves.forEach((label, curve) -> {
            double[] excess = envelope.excess(curve::at);
            finding.row(label, ScatterBand.inside(excess), envelope.departures(excess, "N"));
        });
        return finding.overlay(
                "The curves, and the measured envelope",
                chart(curves).band(credit, envelope.x(), envelope.low(), envelope.high()));
    }

    private static Chart chart(Map<String, Curve> curves) {
        Chart chart = new Chart("Opening of the notch's mouth, mm", "Force, N");
        curves.forEach((label, curve) -> chart.line(label, curve.x(), curve.y()));
        return chart;
    }

    /** The curve to calibrate to. */
    private static String middle(ScatterBand envelope) {
        StringBuilder text = new StringBuilder("cmod,force\n");
        for (int i = 0; i < envelope.x().length; i++) {
            text.append(Figures.number(envelope.x()[i], 6) + "," + Figures.number(envelope.middle(i), 6) + "\n");
        }
        return text.toString();
    }
}

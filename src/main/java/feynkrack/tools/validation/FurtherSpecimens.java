package feynkrack.tools.validation;

import static feynkrack.text.Figures.fixed;

import feynkrack.io.report.Chart;
import feynkrack.linalg.Vector3;
import feynkrack.post.curve.Curve;
import java.io.IOException;
import java.util.List;

/** The two templates for which there is neither a result in the paper nor a measurement. */
final class FurtherSpecimens {
    /** Of the double-edge-notched plate, in mm. */
    private static final double LIGAMENT = 40;

    private static final double THICKNESS = 10;

    private FurtherSpecimens() {}

    static List<Finding> tension(Workspace workspace) throws IOException {
        CompletedRun run = workspace.run("tension", workspace.template("double-edge-notched/case.toml"));
        Sections sections = new Sections(run.crack());
        double stray = Math.max(sections.reach(Vector3.Y), sections.reach(Vector3.Y.times(-1)));
        double span = sections.reach(Vector3.X) + sections.reach(Vector3.X.times(-1));
        Curve curve = run.againstGauge();
        return List.of(new Finding(
                        "tension",
                        "Double-edge-notched tension",
                        "cells",
                        "peak, N",
                        "peak over the ligament's area, MPa",
                        "crack length, mm",
                        "farthest from the notches' line, mm")
                .row(
                        fixed(run.cells(), 0),
                        fixed(run.peak(), 0),
                        fixed(run.peak() / (LIGAMENT * THICKNESS), 2),
                        fixed(run.crack().size(), 1),
                        fixed(stray, 1))
                .verdict("one crack joins the notches.", sections.count() == 1 && span >= 0.95 * LIGAMENT)
                .chart(
                        "tension",
                        "The plate's curve",
                        new Chart("Opening of the notches, mm", "Force, N").line("", curve.x(), curve.y())));
    }

    static List<Finding> skew(Workspace workspace) throws IOException {
        CompletedRun run = workspace.run("skew", workspace.template("skew-notch-beam/case.toml"));
        Sections sections = new Sections(run.crack());
        Finding finding = new Finding(
                "skew", "The beam with a skew notch", "height, mm", "angle of the crack to the beam's cross-section");
        boolean untwists = true;
        double below = 45;
        finding.row("20 (the notch)", "45°");
        for (double height : new double[] {25, 30, 40, 50}) {
            double angle = sections.twist(height);
            untwists &= Math.abs(angle) < below;
            below = Math.abs(angle);
            finding.row(fixed(height, 0), fixed(angle, 0) + "°");
        }
        return List.of(finding.say("On " + fixed(run.cells(), 0) + " tetrahedra, the peak is " + fixed(run.peak(), 0)
                        + " N. Separate cracks: " + sections.count() + ".")
                .verdict("the crack twists toward the cross-section as it rises.", untwists));
    }
}

package feynkrack.tools.validation;

import static feynkrack.text.Figures.fixed;
import static feynkrack.tools.validation.Finding.change;

import feynkrack.io.casefile.CaseFile;
import feynkrack.io.report.Chart;
import feynkrack.post.curve.Curve;
import feynkrack.text.Figures;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The paper's parameter studies on the notched beam: radius, g0 and cell size, one at a time. */
final class BeamStudies {
    private static final String G0 = "material.concrete.g0";
    private static final String SIZE = "geometry.h";

    /** That of the template's own mesh, which serves wherever it can, since it is the same with any Gmsh. */
    private static final double PAPERS_SIZE = 1.5;

    private final Workspace workspace;
    private final CaseFile beam;

    private BeamStudies(Workspace workspace) throws IOException {
        this.workspace = workspace;
        beam = workspace.template("three-point-bending/case.toml");
    }

    static List<Finding> examine(Workspace workspace) throws IOException {
        BeamStudies studies = new BeamStudies(workspace);
        return List.of(studies.radius(), studies.rate(), studies.cellSize());
    }

    private Finding radius() throws IOException {
        double[] radii = {3, 4, 5};
        Finding finding = new Finding(
                "beam-radius", "The beam: radius", "radius, mm", "peak, N", "band width, mm", "last force, N");
        List<CompletedRun> runs = vary("model.radius", radii, "r = ", finding);
        for (int i = 0; i < radii.length; i++) {
            CompletedRun run = runs.get(i);
            finding.row(
                    Figures.number(radii[i], 4),
                    fixed(run.peak(), 0),
                    fixed(run.bandWidth(), 1),
                    fixed(run.last().force(), 0));
        }
        return finding.verdict("a larger radius gives a higher peak.", rises(runs, CompletedRun::peak))
                .verdict("a larger radius gives a wider band.", rises(runs, CompletedRun::bandWidth));
    }

    private Finding rate() throws IOException {
        double[] rates = {0.3, 0.2, 0.145, 0.1};
        Finding finding = new Finding("beam-g0", "The beam: g0", "g0, 1/MPa", "peak, N", "last force over peak");
        List<CompletedRun> runs = vary(G0, rates, "g0 = ", finding);
        ToDoubleFunction<CompletedRun> left = run -> run.last().force() / run.peak();
        for (int i = 0; i < rates.length; i++) {
            finding.row(
                    Figures.number(rates[i], 4),
                    fixed(runs.get(i).peak(), 0),
                    fixed(left.applyAsDouble(runs.get(i)), 3));
        }
        return finding.verdict("a lower g0 gives a higher peak.", rises(runs, CompletedRun::peak))
                .verdict("a lower g0 gives slower softening.", rises(runs, left));
    }

    private Finding cellSize() throws IOException {
        double[] sizes = {2.5, 2, PAPERS_SIZE, 1, 0.8};
        Finding finding = new Finding(
                "beam-cell-size",
                "The beam: cell size",
                "cell size, mm",
                "cells",
                "peak, N",
                "last force, N",
                "largest gap to the finest curve, % of its peak");
        List<CompletedRun> runs = vary(SIZE, sizes, "h = ", finding);
        Curve finest = runs.get(sizes.length - 1).againstDisplacement();
        for (int i = 0; i < sizes.length; i++) {
            Curve curve = runs.get(i).againstDisplacement();
            finding.row(
                    Figures.number(sizes[i], 4),
                    fixed(runs.get(i).cells(), 0),
                    fixed(curve.peak(), 0) + " (" + change(curve.peak(), finest.peak()) + ")",
                    fixed(curve.last(), 0) + " (" + change(curve.last(), finest.last()) + ")",
                    fixed(100 * curve.farthestFrom(finest) / finest.peak(), 1));
        }
        Curve papers = runs.get(2).againstDisplacement();
        return finding.verdict(
                        "at the paper's 1.5 mm the peak is within 1% of the finest mesh's.",
                        Math.abs(papers.peak() / finest.peak() - 1) <= 0.01)
                .verdict(
                        "at 1.5 mm the last force is within 1% of the finest mesh's too.",
                        Math.abs(papers.last() / finest.last() - 1) <= 0.01);
    }

    /** Runs the beam at each value of a key, and adds the chart of the curves to a finding. */
    private List<CompletedRun> vary(String key, double[] values, String label, Finding finding) throws IOException {
        Chart chart = new Chart("Displacement, mm", "Force, N");
        List<CompletedRun> runs = new ArrayList<>();
        for (double value : values) {
            boolean unchanged = value == (key.equals(SIZE) ? PAPERS_SIZE : beam.number(key));
            CaseFile base = key.equals(SIZE) ? beam.withMesh(beam.file().resolveSibling("beam.geo")) : beam;
            CompletedRun run = unchanged
                    ? workspace.run("beam", beam)
                    : workspace.run(finding.name + "-" + Figures.number(value, 4), base.with(key, value));
            chart.line(
                    label + Figures.number(value, 4),
                    run.againstDisplacement().x(),
                    run.againstDisplacement().y());
            runs.add(run);
        }
        finding.chart(finding.name, "The beam's curve at each " + key, chart);
        return runs;
    }

    private static boolean rises(List<CompletedRun> runs, ToDoubleFunction<CompletedRun> measure) {
        boolean rises = true;
        for (int i = 1; i < runs.size(); i++) {
            rises &= measure.applyAsDouble(runs.get(i)) > measure.applyAsDouble(runs.get(i - 1));
        }
        return rises;
    }
}

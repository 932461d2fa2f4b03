package feynkrack.tools.validation;

import static feynkrack.text.Figures.fixed;

import feynkrack.io.casefile.CaseFile;
import feynkrack.io.report.Chart;
import feynkrack.mesh.Mesh;
import feynkrack.post.curve.Curve;
import feynkrack.run.MeshSource;
import feynkrack.text.Figures;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The cohesive law and the phase field, each on the coarsest mesh that comes near its own sharp crack's curve. */
final class FairRace {
    private static final double ACCURACY = 0.02;

    /** The ladder of cell sizes, in mm. */
    private static final double[] SIZES = {4, 2.8, 2, 1.4, 1, 0.7, 0.5, 0.35, 0.25, 0.18};

    /** The ladder ends here in 3D. */
    private static final double FINEST_SOLID = 0.25;

    /** The radii and lengths to choose from, in cells. */
    private static final double[] LENGTHS = {1.4, 2, 2.8, 4, 5.6, 8, 11, 16, 22, 32};

    /** The thickness in 3D, in mm. */
    private static final double SLICE = 2;

    private static final int ROUNDS = 5;

    private enum Model {
        COHESIVE("cohesive law", "cohesive", "feynkrack", "model.radius"),
        PHASE_FIELD("phase field", "phase-field", "phase-field", "model.length");

        private final String label;
        private final String stem;
        private final String type;
        private final String lengthKey;

        Model(String label, String stem, String type, String lengthKey) {
            this.label = label;
            this.stem = stem;
            this.type = type;
            this.lengthKey = lengthKey;
        }
    }

    /** A run, with the place of its length in {@link #LENGTHS}. */
    private record Trial(CaseFile caseFile, double size, int length, int cells, Curve curve, double gap) {
        List<String> describe(Model model) {
            return List.of(
                    model.label,
                    Figures.number(size),
                    Figures.number(caseFile.number(model.lengthKey)),
                    fixed(cells, 0),
                    fixed(100 * gap, 1));
        }
    }

    private final Workspace workspace;
    private final int dimension;
    private final String name;

    private FairRace(Workspace workspace, int dimension) {
        this.workspace = workspace;
        this.dimension = dimension;
        name = dimension == 2 ? "race" : "race-3d";
    }

    static List<Finding> examine(Workspace workspace, int dimension) throws IOException {
        return new FairRace(workspace, dimension).run();
    }

    private List<Finding> run() throws IOException {
        Finding ladder = new Finding(
                name + "-ladder",
                "The ladder of meshes in " + dimension + "D",
                "model",
                "cell size, mm",
                "best r or l, mm",
                "cells",
                "largest gap, % of the peak");
        Chart chart = new Chart("Opening of the notch, mm", "Force, N");
        List<Trial> entries = new ArrayList<>();
        for (Model model : Model.values()) {
            SharpBeam beam = SharpBeam.of(workspace, "race-" + model.stem);
            Trial entry = climb(model, beam, ladder);
            entries.add(entry);
            chart.line(model.label + ", sharp", beam.sharp().x(), beam.sharp().y())
                    .sameColour()
                    .points("h = " + Figures.number(entry.size), entry.curve.x(), entry.curve.y());
        }
        ladder.chart(name, "Each model on its last mesh, and its own sharp crack", chart);
        return List.of(ladder, time(entries));
    }

    /** The first mesh that is accurate enough, or else the last of the ladder. */
    private Trial climb(Model model, SharpBeam beam, Finding ladder) throws IOException {
        int length = 1;
        for (int rung = 0; ; rung++) {
            Trial best = bestLength(model, beam, SIZES[rung], length);
            ladder.row(best.describe(model).toArray(String[]::new));
            if (best.gap <= ACCURACY || rung == SIZES.length - 1 || (dimension == 3 && best.size <= FINEST_SOLID)) {
                return best;
            }
            length = best.length;
        }
    }

    /** From a first length, goes up and then down for as long as the gap shrinks and is too large. */
    private Trial bestLength(Model model, SharpBeam beam, double size, int first) throws IOException {
        Trial best = solve(model, beam, size, first);
        for (int way = 1; way >= -1 && best.length == first; way -= 2) {
            for (int next = first + way; next >= 0 && next < LENGTHS.length && best.gap > ACCURACY; next += way) {
                Trial trial = solve(model, beam, size, next);
                if (trial.gap >= best.gap) {
                    break;
                }
                best = trial;
            }
        }
        return best;
    }

    /** With no lateral contraction, the sharp curve holds in 3D too, and the phase field's band keeps its strength. */
    private Trial solve(Model model, SharpBeam beam, double size, int length) throws IOException {
        double millimetres = Figures.round(size * LENGTHS[length], 2);
        CaseFile caseFile = beam.caseFile()
                .with("material.concrete.poisson", 0)
                .withText("model.type", model.type)
                .with(model.lengthKey, millimetres)
                .with("geometry.h", size)
                .with("output.report", "false");
        if (dimension == 3) {
            caseFile = caseFile.with("geometry.t", SLICE)
                    .with("model.plane", "")
                    .with("model.thickness", "")
                    .with("boundary.left.uz", 0);
        }
        CompletedRun run = workspace.run(
                String.join("-", name, model.stem, Figures.number(size), Figures.number(millimetres)), caseFile);
        Curve curve = SharpBeam.curve(run.steps(), dimension == 2 ? SharpBeam.THICKNESS : SLICE);
        return new Trial(caseFile, size, length, run.cells(), curve, beam.gap(curve));
    }

    private Finding time(List<Trial> entries) throws IOException {
        workspace.listener().note("Timing both models.");
        List<Mesh> meshes = new ArrayList<>();
        for (Trial entry : entries) {
            meshes.add(MeshSource.load(entry.caseFile).mesh());
        }
        List<Timing> timings = Timing.quickest(
                entries.stream().map(Trial::caseFile).toList(),
                meshes,
                dimension == 2 ? ROUNDS : 2,
                workspace.listener()::cancelled);
        Finding finding = new Finding(
                name,
                "The race in " + dimension + "D",
                "model",
                "cell size, mm",
                "r or l, mm",
                "cells",
                "largest gap, %",
                "iterations",
                "time, ms");
        for (Model model : Model.values()) {
            Trial entry = entries.get(model.ordinal());
            Timing timing = timings.get(model.ordinal());
            List<String> row = new ArrayList<>(entry.describe(model));
            row.addAll(List.of(fixed(timing.iterations(), 0), fixed(1000 * timing.seconds(), 0)));
            finding.row(row.toArray(String[]::new));
        }
        return finding.verdict("both come within 2% on the ladder.", entries.stream().allMatch(entry -> entry.gap <= ACCURACY))
                .say("The phase field takes " + fixed(timings.get(1).seconds() / timings.get(0).seconds(), 1)
                        + " times as long as the cohesive law.");
    }
}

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
import java.util.stream.Stream;

/** The cohesive law and the phase field, each on the coarsest mesh that comes near its own sharp crack's curve. */
final class FairRace {
    private static final double ACCURACY = 0.02;
    private static final String SIZE = "geometry.h";

    /** The ladder of cell sizes, in mm. */
    private static final double[] SIZES = {4, 2.8, 2, 1.4, 1, 0.7, 0.5, 0.35, 0.25, 0.18};

    /** The radii and lengths to choose from, in cells. */
    private static final double[] LENGTHS = {1.4, 2, 2.8, 4, 5.6, 8, 11, 16, 22, 32};

    /** The thickness in 3D, in mm. */
    private static final double SLICE = 2;

    private static final int ROUNDS = 5;

    /** A run on more cells takes so long that compiling does not count, and is timed once. */
    private static final int LARGE = 100_000;

    private enum Contender {
        COHESIVE("cohesive law", "cohesive", "feynkrack", "model.radius"),
        PHASE_FIELD("phase field", "phase-field", "phase-field", "model.length");

        private final String label;
        private final String stem;
        private final String type;
        private final String lengthKey;

        Contender(String label, String stem, String type, String lengthKey) {
            this.label = label;
            this.stem = stem;
            this.type = type;
            this.lengthKey = lengthKey;
        }
    }

    /** A run, with the place of its length in {@link #LENGTHS}. */
    private record Rung(CaseFile caseFile, int length, int cells, Curve curve, double gap) {}

    private record Timed(double gap, double seconds) {}

    private final Workspace workspace;
    private final Contender model;
    private final SharpBeam beam;

    private FairRace(Workspace workspace, Contender model) throws IOException {
        this.workspace = workspace;
        this.model = model;
        beam = SharpBeam.of(workspace, "race-" + model.stem);
    }

    static List<Finding> plane(Workspace workspace) throws IOException {
        Finding ladder = new Finding(
                "race-ladder",
                "The ladder of meshes",
                "model",
                "cell size, mm",
                "best r or l, mm",
                "cells",
                "largest gap, %");
        Finding race = timedTable("race", "The race in 2D");
        Chart chart = new Chart("Opening of the notch, mm", "Force, N");
        List<Timed> entries = new ArrayList<>();
        for (Contender model : Contender.values()) {
            FairRace runner = new FairRace(workspace, model);
            List<Rung> trials = runner.climb();
            trials.forEach(trial -> ladder.row(runner.describe(trial.caseFile, trial.cells, trial.gap)));
            Rung last = trials.get(trials.size() - 1);
            chart.line(
                            model.label + ", sharp",
                            runner.beam.sharp().x(),
                            runner.beam.sharp().y())
                    .sameColour()
                    .points("h = " + Figures.number(last.caseFile.number(SIZE)), last.curve.x(), last.curve.y());
            entries.add(runner.time(last.caseFile, SharpBeam.THICKNESS, race));
        }
        return List.of(
                ladder.chart("race", "Each model on its last mesh, and its own sharp crack", chart),
                conclude(race, entries));
    }

    /** A search in 3D would take long, so it starts at the last mesh that fails in 2D, and takes the lengths from there. */
    static List<Finding> solid(Workspace workspace) throws IOException {
        Finding race = timedTable("race-3d", "The race in 3D");
        List<Timed> entries = new ArrayList<>();
        for (Contender model : Contender.values()) {
            FairRace runner = new FairRace(workspace, model);
            List<Rung> plane = runner.climb();
            int rung = Math.max(0, plane.size() - 2);
            Timed entry;
            do {
                CaseFile slice = runner.caseFile(SIZES[rung], plane.get(Math.min(rung, plane.size() - 1)).length)
                        .with("geometry.t", SLICE)
                        .with("model.plane", "")
                        .with("model.thickness", "")
                        .with("boundary.left.uz", 0);
                entry = runner.time(slice, SLICE, race);
            } while (entry.gap > ACCURACY && ++rung < SIZES.length);
            entries.add(entry);
        }
        return List.of(conclude(race, entries));
    }

    /** The best run on each mesh in 2D, up to the first that is accurate enough. */
    private List<Rung> climb() throws IOException {
        List<Rung> trials = new ArrayList<>();
        for (double size : SIZES) {
            Rung best = bestLength(size, trials.isEmpty() ? 1 : trials.get(trials.size() - 1).length);
            trials.add(best);
            if (best.gap <= ACCURACY) {
                break;
            }
        }
        return trials;
    }

    /** From a first length, goes up and then down for as long as the gap shrinks and is too large. */
    private Rung bestLength(double size, int first) throws IOException {
        Rung best = solve(size, first);
        for (int way = 1; way >= -1 && best.length == first; way -= 2) {
            for (int next = first + way; next >= 0 && next < LENGTHS.length && best.gap > ACCURACY; next += way) {
                Rung trial = solve(size, next);
                if (trial.gap >= best.gap) {
                    break;
                }
                best = trial;
            }
        }
        return best;
    }

    /** With no lateral contraction, the sharp curve holds in 3D too, and the phase field's band keeps its strength. */
    private CaseFile caseFile(double size, int length) {
        return beam.caseFile()
                .with("material.concrete.poisson", 0)
                .withText("model.type", model.type)
                .with(model.lengthKey, Figures.round(size * LENGTHS[length], 2))
                .with(SIZE, size)
                .with("output.report", "false");
    }

    private Rung solve(double size, int length) throws IOException {
        CaseFile caseFile = caseFile(size, length);
        CompletedRun run = workspace.run(
                String.join(
                        "-",
                        "race",
                        model.stem,
                        Figures.number(size),
                        Figures.number(caseFile.number(model.lengthKey))),
                caseFile);
        Curve curve = run.againstGauge();
        return new Rung(caseFile, length, run.cells(), curve, beam.gap(curve));
    }

    /** Times a case, and adds its row to a {@link #timedTable}. */
    private Timed time(CaseFile caseFile, double thickness, Finding table) throws IOException {
        Mesh mesh = MeshSource.load(caseFile).mesh();
        workspace.listener().note("Timing the " + model.label + " on " + fixed(mesh.cellCount(), 0) + " cells.");
        Timing timing = Timing.quickest(
                        List.of(caseFile), mesh, mesh.cellCount() > LARGE ? 1 : ROUNDS, workspace.listener()::cancelled)
                .get(0);
        double gap = beam.gap(SharpBeam.curve(timing.steps(), thickness));
        table.row(describe(caseFile, mesh.cellCount(), gap, fixed(timing.iterations(), 0), fixed(timing.seconds(), 2)));
        return new Timed(gap, timing.seconds());
    }

    private String[] describe(CaseFile caseFile, int cells, double gap, String... more) {
        return Stream.concat(
                        Stream.of(
                                model.label,
                                Figures.number(caseFile.number(SIZE)),
                                Figures.number(caseFile.number(model.lengthKey)),
                                fixed(cells, 0),
                                fixed(100 * gap, 2)),
                        Stream.of(more))
                .toArray(String[]::new);
    }

    private static Finding timedTable(String name, String title) {
        return new Finding(
                name,
                title,
                "model",
                "cell size, mm",
                "r or l, mm",
                "cells",
                "largest gap, %",
                "iterations",
                "time, s");
    }

    private static Finding conclude(Finding race, List<Timed> entries) {
        return race.verdict("both come within 2%.", entries.stream().allMatch(entry -> entry.gap <= ACCURACY))
                .say("On its last mesh the phase field takes "
                        + fixed(entries.get(1).seconds / entries.get(0).seconds, 0)
                        + " times as long as the cohesive law on its own.");
    }
}

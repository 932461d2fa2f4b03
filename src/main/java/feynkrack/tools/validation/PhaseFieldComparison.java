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
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * FeynKrack against the phase field on the beam. A time is the CPU time of one thread from the loaded mesh to the last
 * step, and the least of several rounds in one process, so that it leaves out start-up, compilation and files.
 */
final class PhaseFieldComparison {
    /** Each divides {@link #REFERENCE_STEPS}, and 63 is the paper's. */
    private static final int[] STEPS = {2, 4, 7, 14, 28, 42, 63, 126};

    private static final int PAPERS_STEPS = 63;
    private static final int REFERENCE_STEPS = 504;
    private static final int ROUNDS = 7;
    private static final double PAPERS_RATIO = 36;
    private static final double ACCURACY = 0.01;
    private static final List<String> MODELS = List.of("FeynKrack", "phase field");

    /** A run, with its errors as fractions of the reference's peak: at its own steps, and between them too. */
    record TimedRun(int steps, int iterations, double seconds, double errorAtSteps, double errorOfCurve, Curve curve) {}

    private final Workspace workspace;
    private final List<CaseFile> cases;
    private final Mesh mesh;

    private PhaseFieldComparison(Workspace workspace) throws IOException {
        this.workspace = workspace;
        cases = List.of(
                workspace.template("three-point-bending/case.toml"),
                workspace.template("three-point-bending/phase-field.toml"));
        mesh = MeshSource.load(cases.get(0)).mesh();
    }

    static List<Finding> examine(Workspace workspace) throws IOException {
        return new PhaseFieldComparison(workspace).compareModels();
    }

    private List<Finding> compareModels() {
        workspace.listener().note("Timing both models on the beam.");
        List<Curve> references = new ArrayList<>();
        for (CaseFile caseFile : cases) {
            references.add(solve(caseFile.with("solver.tolerance", 1e-5), REFERENCE_STEPS)
                    .curve());
        }
        Timing[][] best = new Timing[cases.size()][STEPS.length];
        for (int round = 0; round < ROUNDS; round++) {
            for (int i = 0; i < STEPS.length; i++) {
                for (int model = 0; model < best.length; model++) {
                    Timing run = solve(cases.get(model), STEPS[i]);
                    best[model][i] = round == 0 || run.seconds() < best[model][i].seconds() ? run : best[model][i];
                }
            }
        }
        List<TimedRun> ours = timedRuns(best[0], references.get(0));
        List<TimedRun> theirs = timedRuns(best[1], references.get(1));
        return List.of(steps(ours, theirs, references), ratios(ours, theirs));
    }

    private Timing solve(CaseFile caseFile, int count) {
        return Timing.of(
                caseFile.with("loading.steps", Integer.toString(count)), mesh, workspace.listener()::cancelled);
    }

    private static List<TimedRun> timedRuns(Timing[] runs, Curve reference) {
        List<TimedRun> timedRuns = new ArrayList<>();
        for (Timing run : runs) {
            timedRuns.add(new TimedRun(
                    run.steps().size() - 1,
                    run.iterations(),
                    run.seconds(),
                    run.curve().farthestFrom(reference) / reference.peak(),
                    reference.farthestFrom(run.curve()) / reference.peak(),
                    run.curve()));
        }
        return timedRuns;
    }

    private static Finding steps(List<TimedRun> ours, List<TimedRun> theirs, List<Curve> references) {
        Finding finding = new Finding(
                "phase-field-steps",
                "FeynKrack / phase field, by step size",
                "steps",
                "step, mm",
                "iterations",
                "time, ms",
                "ratio of times",
                "error at the steps, %",
                "error of the whole curve, %");
        for (int i = 0; i < ours.size(); i++) {
            TimedRun a = ours.get(i);
            TimedRun b = theirs.get(i);
            finding.row(
                    fixed(a.steps(), 0),
                    Figures.number(a.curve().x()[1], 3),
                    a.iterations() + " / " + b.iterations(),
                    fixed(1000 * a.seconds(), 0) + " / " + fixed(1000 * b.seconds(), 0),
                    fixed(b.seconds() / a.seconds(), 1),
                    fixed(100 * a.errorAtSteps(), 2) + " / " + fixed(100 * b.errorAtSteps(), 2),
                    fixed(100 * a.errorOfCurve(), 2) + " / " + fixed(100 * b.errorOfCurve(), 2));
        }
        Chart curves = new Chart("Displacement, mm", "Force, N");
        Chart errors = new Chart("Step, mm", "Error, % of the peak").logarithmic(true, true);
        for (int model = 0; model < MODELS.size(); model++) {
            List<TimedRun> timedRuns = model == 0 ? ours : theirs;
            String name = MODELS.get(model);
            TimedRun few = timedRuns.get(2);
            curves.line(name, references.get(model).x(), references.get(model).y())
                    .sameColour()
                    .points(
                            "in " + few.steps() + " steps",
                            few.curve().x(),
                            few.curve().y());
            double[] sizes = timedRuns.stream()
                    .mapToDouble(timed -> timed.curve().x()[1])
                    .toArray();
            errors.line(name + ", at the steps", sizes, percent(timedRuns, TimedRun::errorAtSteps))
                    .sameColour()
                    .dashed(name + ", whole curve", sizes, percent(timedRuns, TimedRun::errorOfCurve));
        }
        return finding.say("Peaks: " + fixed(references.get(0).peak(), 0) + " N for FeynKrack, "
                        + fixed(references.get(1).peak(), 0) + " N for the phase field.")
                .chart("phase-field-curves", "Both models in small steps and in large ones", curves)
                .chart("phase-field-errors", "Error against step size", errors);
    }

    private static double[] percent(List<TimedRun> timedRuns, ToDoubleFunction<TimedRun> error) {
        return timedRuns.stream()
                .mapToDouble(timed -> 100 * error.applyAsDouble(timed))
                .toArray();
    }

    static Finding ratios(List<TimedRun> ours, List<TimedRun> theirs) {
        Finding finding = new Finding(
                "phase-field-ratio",
                "How much faster FeynKrack is than the phase field",
                "compared at",
                "steps",
                "time, ms",
                "times faster");
        String within = "equal accuracy: " + fixed(100 * ACCURACY, 0) + "% ";
        compare(finding, "equal steps, the paper's", ours, theirs, timed -> timed.steps() == PAPERS_STEPS ? 0 : 1);
        double atSteps = compare(finding, within + "at the steps", ours, theirs, TimedRun::errorAtSteps);
        double whole = compare(finding, within + "on the whole curve", ours, theirs, TimedRun::errorOfCurve);
        return finding.row("the paper's figure", "", "", fixed(PAPERS_RATIO, 0))
                .verdict(
                        "FeynKrack is at least " + fixed(PAPERS_RATIO, 0) + " times faster at equal accuracy.",
                        atSteps >= PAPERS_RATIO || whole >= PAPERS_RATIO)
                .say("Timed with Java " + Runtime.version().feature() + " on " + System.getProperty("os.arch") + ".");
    }

    /** Adds a row for the quickest run of each model that is accurate enough, and returns the ratio of their times. */
    private static double compare(
            Finding finding,
            String label,
            List<TimedRun> ours,
            List<TimedRun> theirs,
            ToDoubleFunction<TimedRun> error) {
        List<TimedRun> quickest = new ArrayList<>();
        for (List<TimedRun> timedRuns : List.of(ours, theirs)) {
            timedRuns.stream()
                    .filter(timed -> error.applyAsDouble(timed) <= ACCURACY)
                    .min(Comparator.comparingDouble(TimedRun::seconds))
                    .ifPresent(quickest::add);
        }
        if (quickest.size() < 2) {
            finding.row(label, "not reached", "", "");
            return Double.NaN;
        }
        TimedRun a = quickest.get(0);
        TimedRun b = quickest.get(1);
        finding.row(
                label,
                a.steps() + " / " + b.steps(),
                fixed(1000 * a.seconds(), 0) + " / " + fixed(1000 * b.seconds(), 0),
                fixed(b.seconds() / a.seconds(), 1));
        return b.seconds() / a.seconds();
    }
}

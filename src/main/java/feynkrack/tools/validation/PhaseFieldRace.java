package feynkrack.tools.validation;

import static feynkrack.tools.validation.Finding.fixed;

import feynkrack.io.casefile.CaseFile;
import feynkrack.io.report.Chart;
import feynkrack.io.report.Text;
import feynkrack.mesh.Mesh;
import feynkrack.parallel.Workers;
import feynkrack.run.MeshSource;
import feynkrack.solution.Solver;
import feynkrack.solution.Step;
import feynkrack.spec.Case;
import feynkrack.stepping.Analysis;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * FeynKrack against the phase field on the beam. A time is the CPU time of one thread from the loaded mesh to the last
 * step, and the least of several rounds in one process, so that it leaves out start-up, compilation and files.
 */
final class PhaseFieldRace {
    /** Each divides {@link #REFERENCE_STEPS}, and 63 is the paper's. */
    private static final int[] STEPS = {2, 4, 7, 14, 28, 42, 63, 126};

    private static final int PAPERS_STEPS = 63;
    private static final int REFERENCE_STEPS = 504;
    private static final int ROUNDS = 7;
    private static final double PAPERS_RATIO = 36;
    private static final double ACCURACY = 0.01;
    private static final List<String> MODELS = List.of("FeynKrack", "phase field");

    /** A run, with its errors as shares of the reference's peak: at its own steps, and between them too. */
    record Trial(int steps, int iterations, double seconds, double errorAtSteps, double errorOfCurve, Polyline curve) {}

    private record Timed(List<Step> steps, double seconds) {
        Polyline curve() {
            return Polyline.forceAgainst(Step::displacement, steps);
        }
    }

    private final Bench bench;
    private final List<CaseFile> cases;
    private final Mesh mesh;

    private PhaseFieldRace(Bench bench) throws IOException {
        this.bench = bench;
        cases = List.of(
                bench.template("three-point-bending/case.toml"),
                bench.template("three-point-bending/phase-field.toml"));
        mesh = MeshSource.load(cases.get(0)).mesh();
    }

    static List<Finding> examine(Bench bench) throws IOException {
        return new PhaseFieldRace(bench).race();
    }

    private List<Finding> race() {
        bench.watcher().note("Timing both models on the beam.");
        List<Polyline> references = new ArrayList<>();
        for (CaseFile caseFile : cases) {
            references.add(solve(caseFile.with("solver.tolerance", 1e-5), REFERENCE_STEPS)
                    .curve());
        }
        Timed[][] best = new Timed[cases.size()][STEPS.length];
        for (int round = 0; round < ROUNDS; round++) {
            for (int i = 0; i < STEPS.length; i++) {
                for (int model = 0; model < best.length; model++) {
                    Timed run = solve(cases.get(model), STEPS[i]);
                    best[model][i] = round == 0 || run.seconds() < best[model][i].seconds() ? run : best[model][i];
                }
            }
        }
        List<Trial> ours = trials(best[0], references.get(0));
        List<Trial> theirs = trials(best[1], references.get(1));
        return List.of(steps(ours, theirs, references), ratios(ours, theirs));
    }

    private Timed solve(CaseFile caseFile, int count) {
        Case spec = caseFile.with("loading.steps", Integer.toString(count)).toCase();
        ThreadMXBean clock = ManagementFactory.getThreadMXBean();
        List<Step> steps = new ArrayList<>();
        try (Workers workers = new Workers(1)) {
            long start = clock.getCurrentThreadCpuTime();
            Solver solver = Analysis.prepare(spec, mesh, workers);
            while (solver.hasNext()) {
                steps.add(solver.next(bench.watcher()::cancelled));
            }
            return new Timed(steps, (clock.getCurrentThreadCpuTime() - start) / 1e9);
        }
    }

    private static List<Trial> trials(Timed[] runs, Polyline reference) {
        List<Trial> trials = new ArrayList<>();
        for (Timed run : runs) {
            trials.add(new Trial(
                    run.steps().size() - 1,
                    run.steps().stream().mapToInt(Step::iterations).sum(),
                    run.seconds(),
                    run.curve().farthestFrom(reference) / reference.peak(),
                    reference.farthestFrom(run.curve()) / reference.peak(),
                    run.curve()));
        }
        return trials;
    }

    private static Finding steps(List<Trial> ours, List<Trial> theirs, List<Polyline> references) {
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
            Trial a = ours.get(i);
            Trial b = theirs.get(i);
            finding.row(
                    fixed(a.steps(), 0),
                    Text.number(a.curve().x()[1], 3),
                    a.iterations() + " / " + b.iterations(),
                    fixed(1000 * a.seconds(), 0) + " / " + fixed(1000 * b.seconds(), 0),
                    fixed(b.seconds() / a.seconds(), 1),
                    fixed(100 * a.errorAtSteps(), 2) + " / " + fixed(100 * b.errorAtSteps(), 2),
                    fixed(100 * a.errorOfCurve(), 2) + " / " + fixed(100 * b.errorOfCurve(), 2));
        }
        Chart curves = new Chart("Displacement, mm", "Force, N");
        Chart errors = new Chart("Step, mm", "Error, % of the peak").logarithmic(true, true);
        for (int model = 0; model < MODELS.size(); model++) {
            List<Trial> trials = model == 0 ? ours : theirs;
            String name = MODELS.get(model);
            Trial few = trials.get(2);
            curves.line(name, references.get(model).x(), references.get(model).y())
                    .sameColour()
                    .points(
                            "in " + few.steps() + " steps",
                            few.curve().x(),
                            few.curve().y());
            double[] sizes =
                    trials.stream().mapToDouble(trial -> trial.curve().x()[1]).toArray();
            errors.line(name + ", at the steps", sizes, percent(trials, Trial::errorAtSteps))
                    .sameColour()
                    .dashed(name + ", whole curve", sizes, percent(trials, Trial::errorOfCurve));
        }
        return finding.say("Peaks: " + fixed(references.get(0).peak(), 0) + " N for FeynKrack, "
                        + fixed(references.get(1).peak(), 0) + " N for the phase field.")
                .chart("phase-field-curves", "Both models in small steps and in large ones", curves)
                .chart("phase-field-errors", "Error against step size", errors);
    }

    private static double[] percent(List<Trial> trials, ToDoubleFunction<Trial> error) {
        return trials.stream()
                .mapToDouble(trial -> 100 * error.applyAsDouble(trial))
                .toArray();
    }

    static Finding ratios(List<Trial> ours, List<Trial> theirs) {
        Finding finding = new Finding(
                "phase-field-ratio",
                "How much faster FeynKrack is than the phase field",
                "compared at",
                "steps",
                "time, ms",
                "times faster");
        String within = "equal accuracy: " + fixed(100 * ACCURACY, 0) + "% ";
        compare(finding, "equal steps, the paper's", ours, theirs, trial -> trial.steps() == PAPERS_STEPS ? 0 : 1);
        double atSteps = compare(finding, within + "at the steps", ours, theirs, Trial::errorAtSteps);
        double whole = compare(finding, within + "on the whole curve", ours, theirs, Trial::errorOfCurve);
        return finding.row("the paper's figure", "", "", fixed(PAPERS_RATIO, 0))
                .verdict(
                        "FeynKrack is at least " + fixed(PAPERS_RATIO, 0) + " times faster at equal accuracy.",
                        atSteps >= PAPERS_RATIO || whole >= PAPERS_RATIO)
                .say("Timed with Java " + Runtime.version().feature() + " on " + System.getProperty("os.arch") + ".");
    }

    /** Adds a row for the quickest run of each model that is accurate enough, and returns the ratio of their times. */
    private static double compare(
            Finding finding, String label, List<Trial> ours, List<Trial> theirs, ToDoubleFunction<Trial> error) {
        List<Trial> quickest = new ArrayList<>();
        for (List<Trial> trials : List.of(ours, theirs)) {
            trials.stream()
                    .filter(trial -> error.applyAsDouble(trial) <= ACCURACY)
                    .min(Comparator.comparingDouble(Trial::seconds))
                    .ifPresent(quickest::add);
        }
        if (quickest.size() < 2) {
            finding.row(label, "not reached", "", "");
            return Double.NaN;
        }
        Trial a = quickest.get(0);
        Trial b = quickest.get(1);
        finding.row(
                label,
                a.steps() + " / " + b.steps(),
                fixed(1000 * a.seconds(), 0) + " / " + fixed(1000 * b.seconds(), 0),
                fixed(b.seconds() / a.seconds(), 1));
        return b.seconds() / a.seconds();
    }
}

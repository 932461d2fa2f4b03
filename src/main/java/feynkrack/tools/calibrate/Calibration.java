package feynkrack.tools.calibrate;

import feynkrack.api.RunListener;
import feynkrack.error.InputException;
import feynkrack.io.casefile.CaseFile;
import feynkrack.io.results.Failures;
import feynkrack.text.Figures;
import feynkrack.tools.calibrate.Rig.Trial;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.CompletionException;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;

/** Fits parameters that some cases share to their measured curves, over as much of each as its loading reaches. */
public final class Calibration {
    /** The step of the central differences that judge the fit, in the logarithm. */
    private static final double PROBE = 0.05;

    /** A curve that reaches this fraction of a range covers it. */
    private static final double COVERS = 0.97;

    private static final double POOR = 0.1;
    private static final int MOST_ROUNDS = 3;

    private static final String ONE_CURVE =
            "That holds for the model. On a real specimen, strength also makes up for whatever"
                    + " the model lacks, so check it against a tensile test or a second size before you predict other sizes.";

    private final Parameters parameters;
    private final List<Rig> rigs;
    private final Trials trials;
    private final RunListener listener;
    private final List<String> warnings = new ArrayList<>();

    private Calibration(Parameters parameters, List<Rig> rigs, Trials trials, RunListener listener) {
        this.parameters = parameters;
        this.rigs = rigs;
        this.trials = trials;
        this.listener = listener;
    }

    /** Refuses keys that the cases cannot fit together. */
    public static void check(List<CaseFile> cases, List<String> keys) {
        Parameters.of(cases, keys);
    }

    /** Starts from the first case's values. */
    public static Fit fit(List<Experiment> experiments, List<String> keys, int threads, RunListener listener)
            throws IOException {
        Parameters parameters =
                Parameters.of(experiments.stream().map(Experiment::caseFile).toList(), keys);
        List<Rig> rigs = new ArrayList<>();
        for (Experiment experiment : experiments) {
            rigs.add(new Rig(experiment, parameters, rigs.size(), threads, listener));
        }
        try (Trials trials = new Trials(rigs, parameters.count(), threads, listener)) {
            return new Calibration(parameters, rigs, trials, listener).fit();
        }
    }

    private Fit fit() {
        double[] x = new double[parameters.count()];
        List<Trial> start = trials.at(x);
        for (int i = 0; i < rigs.size(); i++) {
            Throwable failure = start.get(i).failure();
            if (start.get(i).barren()) {
                throw failure instanceof RuntimeException thrown ? thrown : new CompletionException(failure);
            }
            rigs.get(i).experiment.requireSameUnits(start.get(i).curve());
        }
        JointMisfit misfit = misfit(start);
        for (int round = 1; ; round++) {
            JointMisfit present = misfit;
            Descent descent = new Descent(parameters, trials, misfit, x, point -> tell(point, present));
            boolean settled = descent.run();
            x = descent.best();
            misfit = misfit(trials.at(x));
            if (round == MOST_ROUNDS || reachAlike(misfit, present)) {
                return conclude(descent, present, start, settled);
            }
        }
    }

    /** A gauge's range depends on the parameters, so a fitted curve may reach less or more of the data. */
    private static boolean reachAlike(JointMisfit a, JointMisfit b) {
        return IntStream.range(0, a.parts().size())
                .mapToDouble(i -> a.parts().get(i).end() / b.parts().get(i).end())
                .allMatch(ratio -> ratio >= COVERS && ratio <= 1 / COVERS);
    }

    private JointMisfit misfit(List<Trial> solved) {
        return new JointMisfit(IntStream.range(0, rigs.size())
                .mapToObj(i -> misfit(rigs.get(i).experiment.measured(), solved.get(i)))
                .toList());
    }

    /** Up to where a trial's loading ended. One that failed is held to the whole measurement. */
    private Misfit misfit(MeasuredCurve measured, Trial trial) {
        double all = measured.curve().end();
        boolean whole = trial.failure() != null || trial.curve().end() >= COVERS * all;
        double end = whole ? all : trial.curve().end();
        Misfit misfit = Misfit.of(measured.curve(), end);
        if (misfit.x().length <= parameters.count() + 1) {
            throw new InputException(measured.file() + ": only " + misfit.x().length + " points lie between 0 and "
                    + Figures.number(end, 4) + ", where the " + (whole ? "measurement" : "case's loading")
                    + " ends: too few for " + parameters.count()
                    + " parameters. Give more points, load further, or check the units (--x-scale).");
        }
        return misfit;
    }

    private void tell(double[] x, JointMisfit misfit) {
        StringJoiner values = new StringJoiner(", ");
        for (int i = 0; i < x.length; i++) {
            values.add(parameters.name(i) + " = " + Figures.number(parameters.value(i, x), 5));
        }
        listener.note("run " + trials.count() + ": " + values + "; misfit "
                + Identifiability.percent(misfit.relative(trials.at(x))) + " of the peak");
    }

    private Fit conclude(Descent descent, JointMisfit misfit, List<Trial> start, boolean settled) {
        double[] x = descent.best();
        List<Trial> best = trials.at(x);
        RealMatrix jacobian = descent.differences(x, PROBE)
                .add(descent.differences(x, -PROBE))
                .scalarMultiply(0.5);
        List<String> names =
                IntStream.range(0, x.length).mapToObj(parameters::name).toList();
        Identifiability known = Identifiability.of(jacobian, misfit.relative(best), names);
        List<Fit.Value> values = new ArrayList<>();
        for (int i = 0; i < x.length; i++) {
            String key = parameters.keys().get(i);
            values.add(new Fit.Value(
                    key,
                    parameters.starts().get(i),
                    parameters.value(i, x),
                    Math.exp(Math.min(20, known.leeway()[i]))));
            if (Math.abs(x[i]) > 0.999 * parameters.bound(i)) {
                warnings.add(
                        key + " has gone as far from its starting value as it may. Start again from the fitted case,"
                                + " if the value is plausible.");
            }
        }
        List<Match> matches = new ArrayList<>();
        for (int i = 0; i < rigs.size(); i++) {
            Rig rig = rigs.get(i);
            Match match = new Match(
                    rig.experiment.measured(),
                    rig.caseAt(x),
                    start.get(i).curve(),
                    best.get(i).curve(),
                    misfit.parts().get(i));
            String place = rigs.size() == 1 ? "" : rig.experiment.caseFile().file() + ": ";
            doubts(rig, best.get(i), match)
                    .forEach(doubt -> warnings.add(doubt.startsWith(place.replace(": ", ":")) ? doubt : place + doubt));
            matches.add(match);
        }
        List<Throwable> failures = trials.failures();
        if (!failures.isEmpty() && !trials.fails(x)) {
            warnings.add(failures.size() + " of the " + trials.count() + " trial runs failed or were refused, which may"
                    + " have held the fit back. The last: " + Failures.describe(failures.get(failures.size() - 1)));
        }
        if (!settled) {
            warnings.add("The fit has not settled; these are the best values found. Start again from the fitted case.");
        }
        List<List<String>> undetermined = known.groups().stream()
                .map(group -> group.stream().map(parameters.keys()::get).toList())
                .toList();
        return new Fit(matches, values, undetermined, settled, trials.count(), findings(known), warnings);
    }

    private List<String> findings(Identifiability known) {
        if (!known.statements().isEmpty()) {
            return known.statements();
        } else if (parameters.count() == 1) {
            return List.of("The data determine it.");
        }
        boolean frail = rigs.size() == 1 && parameters.includes("strength") && parameters.includes("fracture_energy");
        return List.of("The data tell these parameters apart." + (frail ? " " + ONE_CURVE : ""));
    }

    private static List<String> doubts(Rig rig, Trial best, Match match) {
        List<String> doubts = new ArrayList<>(rig.meshWarnings);
        doubts.addAll(best.warnings());
        double all = match.measured().curve().end();
        String end = Figures.number(best.curve().end(), 4);
        Throwable failure = best.failure();
        if (failure != null) {
            doubts.add("The fitted case stops at " + end + ", short of the measurement's end. "
                    + Failures.describe(failure));
        } else if (best.curve().end() < COVERS * all) {
            doubts.add("The case's " + rig.experiment.quantity() + " ends at " + end + " and the measurement at "
                    + Figures.number(all, 4) + ", so the fit stops at "
                    + Figures.number(match.misfit().end(), 4)
                    + ". Load the case further to use all of the data.");
        }
        if (match.relativeRms() > POOR) {
            doubts.add("The fit is poor. Check the units, the specimen's size, and that the measured "
                    + rig.experiment.quantity() + " is the case's. If the first slopes differ, fit young too.");
        }
        return doubts;
    }
}

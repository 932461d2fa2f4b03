package feynkrack.tools.calibrate;

import feynkrack.api.RunListener;
import feynkrack.error.InputException;
import feynkrack.io.casefile.CaseFile;
import feynkrack.io.results.Failures;
import feynkrack.post.curve.Curve;
import feynkrack.run.MeshSource;
import feynkrack.spec.Gauge;
import feynkrack.text.Figures;
import feynkrack.text.Nearest;
import feynkrack.tools.calibrate.Trials.Trial;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.CompletionException;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;
import org.jspecify.annotations.Nullable;

/** Fits some parameters of a case to a measured curve, over as much of that curve as the case's loading reaches. */
public final class Calibration {
    /** Peaks or ranges further apart than this factor are taken to be in different units. */
    private static final double UNITS_APART = 30;

    /** The step of the central differences that judge the fit, in the logarithm. */
    private static final double PROBE = 0.05;

    /** A curve that reaches this fraction of a range covers it. */
    private static final double COVERS = 0.97;

    private static final double POOR = 0.1;
    private static final int MOST_ROUNDS = 3;

    private final Parameters parameters;
    private final MeasuredCurve measured;
    private final Trials trials;
    private final RunListener listener;
    private final List<String> warnings;

    private Calibration(
            Parameters parameters, MeasuredCurve measured, Trials trials, RunListener listener, List<String> warnings) {
        this.parameters = parameters;
        this.measured = measured;
        this.trials = trials;
        this.listener = listener;
        this.warnings = new ArrayList<>(warnings);
    }

    /** Refuses keys that cannot be fitted, and a gauge that the case lacks. */
    public static void check(CaseFile caseFile, List<String> keys, String quantity) {
        gauge(caseFile, quantity);
        Parameters.of(caseFile, keys);
    }

    /** Starts from the case's own values. */
    public static Fit fit(
            CaseFile caseFile, List<String> keys, MeasuredCurve measured, int threads, RunListener listener)
            throws IOException {
        String gauge = gauge(caseFile, measured.reading().quantity());
        List<String> resolved = Parameters.of(caseFile, keys).keys();
        MeshSource source = MeshSource.load(caseFile, listener::note);
        Parameters parameters = new Parameters(MeshSource.resolve(caseFile), resolved);
        try (Trials trials =
                new Trials(parameters, source.mesh(), gauge, measured.curve().end(), threads, listener)) {
            return new Calibration(parameters, measured, trials, listener, source.warnings()).fit();
        }
    }

    /** The gauge that --x names, or null for the displacement. */
    private static @Nullable String gauge(CaseFile caseFile, String quantity) {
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

    private Fit fit() {
        double[] x = new double[parameters.count()];
        Trial start = trials.at(x);
        if (start.curve().x().length < 2 && start.failure() != null) {
            throw start.failure() instanceof RuntimeException failure
                    ? failure
                    : new CompletionException(start.failure());
        }
        requireSameUnits(start.curve());
        Misfit misfit = misfit(start);
        for (int round = 1; ; round++) {
            Misfit present = misfit;
            Descent descent = new Descent(parameters, trials, misfit, x, point -> tell(point, present));
            boolean settled = descent.run();
            x = descent.best();
            misfit = misfit(trials.at(x));
            // A gauge's range depends on the parameters, so the fitted curve may reach less or more of the data.
            double ratio = misfit.end() / present.end();
            if (round == MOST_ROUNDS || (ratio >= COVERS && ratio <= 1 / COVERS)) {
                return conclude(descent, present, start, settled);
            }
        }
    }

    /** Up to where a trial's loading ended. One that failed is held to the whole measurement. */
    private Misfit misfit(Trial trial) {
        double all = measured.curve().end();
        boolean whole = trial.failure() != null || trial.curve().end() >= COVERS * all;
        double end = whole ? all : trial.curve().end();
        Misfit misfit = Misfit.of(measured.curve(), end);
        if (misfit.x().length <= parameters.count() + 1) {
            throw new InputException(measured.file() + ": only " + misfit.x().length + " points lie between 0 and "
                    + Figures.number(end, 4) + ", where the " + (whole ? "measurement" : "case's loading")
                    + " ends: too few for "
                    + parameters.count()
                    + " parameters. Give more points, load further, or check the units (--x-scale).");
        }
        return misfit;
    }

    private void requireSameUnits(Curve computed) {
        Curve data = measured.curve();
        if (computed.end() <= 0) {
            throw new InputException("The case's loading does not move its "
                    + measured.reading().quantity() + ". Check the loads, and the gauge that --x names.");
        }
        double reach = data.end() / computed.end();
        if (reach > UNITS_APART || reach < 1 / UNITS_APART) {
            throw new InputException(
                    measured.file() + ": column " + measured.xTitle() + " reaches "
                            + Figures.number(data.end(), 4) + ", and the case's "
                            + measured.reading().quantity() + " "
                            + Figures.number(computed.end(), 4)
                            + ". Are the units the same? --x-scale multiplies the column: 0.001"
                            + " turns µm into mm, and 1000 m into mm. If they are, load the case about as far as the test went.");
        }
        double peaks = data.peak() / computed.peak();
        if (peaks > UNITS_APART || peaks < 1 / UNITS_APART) {
            throw new InputException(measured.file() + ": column " + measured.yTitle() + " peaks at "
                    + Figures.number(data.peak(), 4) + ", and the case's force at " + Figures.number(computed.peak(), 4)
                    + ". Are the"
                    + " units the same? --y-scale multiplies the column: 1000 turns kN into N. If they are, start from"
                    + " nearer values, and check the thickness.");
        }
    }

    private void tell(double[] x, Misfit misfit) {
        StringJoiner values = new StringJoiner(", ");
        for (int i = 0; i < x.length; i++) {
            values.add(parameters.name(i) + " = " + Figures.number(parameters.value(i, x), 5));
        }
        listener.note("run " + trials.count() + ": " + values + "; misfit "
                + Identifiability.percent(misfit.relative(trials.at(x).curve())) + " of the peak");
    }

    private Fit conclude(Descent descent, Misfit misfit, Trial start, boolean settled) {
        double[] x = descent.best();
        Trial best = trials.at(x);
        double relative = misfit.relative(best.curve());
        RealMatrix jacobian = descent.differences(x, PROBE)
                .add(descent.differences(x, -PROBE))
                .scalarMultiply(0.5);
        List<String> names =
                IntStream.range(0, x.length).mapToObj(parameters::name).toList();
        Identifiability known = Identifiability.of(jacobian, relative, names);
        List<Fit.Value> values = new ArrayList<>();
        CaseFile fitted = parameters.start();
        for (int i = 0; i < x.length; i++) {
            String key = parameters.keys().get(i);
            double value = Figures.round(parameters.value(i, x), 6);
            values.add(new Fit.Value(key, fitted.number(key), value, Math.exp(Math.min(20, known.leeway()[i]))));
            fitted = fitted.with(key, value);
            if (Math.abs(x[i]) > 0.999 * parameters.bound(i)) {
                warnings.add(
                        key + " has gone as far from its starting value as it may. Start again from the fitted case,"
                                + " if the value is plausible.");
            }
        }
        warn(best, misfit, relative, settled);
        List<String> findings = new ArrayList<>(known.statements());
        if (findings.isEmpty()) {
            findings.add(x.length == 1 ? "The data determine it." : "The data tell these parameters apart.");
        }
        return new Fit(
                measured,
                fitted,
                values,
                known.groups().stream()
                        .map(group -> group.stream().map(parameters.keys()::get).toList())
                        .toList(),
                start.curve(),
                best.curve(),
                misfit.relative(start.curve()) * misfit.peak(),
                relative * misfit.peak(),
                misfit.end(),
                settled,
                trials.count(),
                findings,
                warnings);
    }

    private void warn(Trial best, Misfit misfit, double relative, boolean settled) {
        warnings.addAll(best.warnings());
        double all = measured.curve().end();
        Throwable failure = best.failure();
        if (failure != null) {
            warnings.add(
                    "The fitted case stops at " + Figures.number(best.curve().end(), 4) + ", short of the measurement's"
                            + " end. " + Failures.describe(failure));
        } else if (best.curve().end() < COVERS * all) {
            warnings.add("The case's " + measured.reading().quantity() + " ends at "
                    + Figures.number(best.curve().end(), 4)
                    + " and the measurement at " + Figures.number(all, 4) + ", so the fit stops at "
                    + Figures.number(misfit.end(), 4)
                    + ". Load the case further to use all of the data.");
        }
        if (failure == null && trials.failures() > 0) {
            warnings.add(trials.failures() + " of the " + trials.count() + " trial runs failed, and counted as far as"
                    + " they came.");
        }
        if (!settled) {
            warnings.add("The fit has not settled; these are the best values found. Start again from the fitted case.");
        }
        if (relative > POOR) {
            warnings.add("The fit is poor. Check the units, the specimen's size, and that the measured "
                    + measured.reading().quantity() + " is the case's. If the first slopes differ, fit young too.");
        }
    }
}

package feynkrack.tools.study.comparison;

import feynkrack.text.Figures;
import feynkrack.text.Wording;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Two or more completed runs that differ only in a numerical size, compared with the one in which that is smallest. */
public abstract class ConvergenceSeries {
    /** Sizes count as different when they are this factor apart. */
    private static final double DISTINCT = 1.15;

    public enum Verdict {
        OBJECTIVE,
        NOT_OBJECTIVE,
        CONVERGED,
        NOT_CONVERGED,
        UNDECIDED;

        public String word() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    static final String NO_DAMAGE =
            "Undecided: no run reaches damage, so there is no crack to compare. Load the body further.";

    /** The values that the runs share; empty if nothing else was varied. */
    final String label;

    /** Finest first. */
    final List<RunResult> runs;

    /** The finest run of each distinct size, finest first. */
    final List<RunResult> ladder = new ArrayList<>();

    /** By the column of study.csv. */
    final Map<String, Extrapolation> extrapolations = new LinkedHashMap<>();

    final double tolerance;

    private final ToDoubleFunction<RunResult> size;
    private final Map<RunResult, Difference> differences = new HashMap<>();

    ConvergenceSeries(String label, List<RunResult> completed, double tolerance, ToDoubleFunction<RunResult> size) {
        this.label = label;
        this.tolerance = tolerance;
        this.size = size;
        runs = completed.stream()
                .sorted(Comparator.comparingDouble(size).thenComparingInt(run -> -run.cells()))
                .toList();
        for (RunResult run : runs) {
            differences.put(run, Difference.of(run, runs.get(0), tolerance));
            if (ladder.isEmpty()
                    || size.applyAsDouble(run) >= DISTINCT * size.applyAsDouble(ladder.get(ladder.size() - 1))) {
                ladder.add(run);
            }
        }
    }

    public abstract Verdict verdict();

    /** The verdict and its grounds, in sentences. */
    public abstract String statement();

    /** What to say of a run after its name. */
    abstract String detail(RunResult run);

    public final String label() {
        return label;
    }

    public final List<RunResult> runs() {
        return runs;
    }

    public final Map<String, Extrapolation> extrapolations() {
        return Collections.unmodifiableMap(extrapolations);
    }

    public final RunResult finest() {
        return runs.get(0);
    }

    /** Of a run of this series. */
    public final Difference difference(RunResult run) {
        return Objects.requireNonNull(differences.get(run));
    }

    /** The run that the finest must agree with: the next distinct size, or else the coarsest. */
    final RunResult witness() {
        return ladder.size() > 1 ? ladder.get(1) : runs.get(runs.size() - 1);
    }

    /** The finest run that is out of tolerance. */
    final @Nullable RunResult outlier() {
        return runs.stream()
                .filter(run -> !difference(run).within())
                .findFirst()
                .orElse(null);
    }

    final Extrapolation extrapolated(ToDoubleFunction<RunResult> figure) {
        return Extrapolation.of(
                ladder.stream().mapToDouble(size).toArray(),
                ladder.stream().mapToDouble(figure).toArray());
    }

    final String comparison(RunResult run, List<String> measures) {
        return "The runs " + named(run) + " and " + named(finest()) + " differ by " + Wording.listed(measures) + ".";
    }

    /** The caveat for a peak or a work whose estimated error is above the tolerance; otherwise empty. */
    final String slowness(String how) {
        StringBuilder text = new StringBuilder();
        for (String column : List.of("peak_force", "external_work")) {
            Extrapolation limit = extrapolations.get(column);
            if (limit != null && limit.error() > tolerance * Math.abs(limit.value())) {
                text.append(" But " + column + " converges slowly, with an estimated error of "
                        + Difference.percent(limit.error() / Math.abs(limit.value())) + ": confirm " + how + ".");
            }
        }
        return text.toString();
    }

    final String allowed() {
        return Figures.number(100 * tolerance, 4) + "%";
    }

    final String named(RunResult run) {
        String own = run.run.label(key -> runs.stream()
                .anyMatch(other -> !Objects.equals(
                        other.run.settings().get(key), run.run.settings().get(key))));
        return own + " (" + (Double.isNaN(run.cellSize()) ? "no damage" : detail(run)) + ")";
    }
}

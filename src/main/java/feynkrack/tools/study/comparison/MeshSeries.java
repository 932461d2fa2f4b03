package feynkrack.tools.study.comparison;

import feynkrack.post.resolution.DamagedZone;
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

/** Two or more completed runs that differ only in the mesh, and what they say about objectivity. */
public final class MeshSeries {
    /** Cell sizes count as different when they are this factor apart. */
    private static final double DISTINCT = 1.15;

    public enum Verdict {
        OBJECTIVE,
        NOT_OBJECTIVE,
        UNDECIDED;

        public String word() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    /** The values that the runs share; empty if nothing else was varied. */
    final String label;

    /** Finest first. */
    final List<RunResult> runs;

    final Verdict verdict;

    /** The verdict and its grounds, in sentences. */
    final String statement;

    /** By the column of study.csv. */
    final Map<String, Extrapolation> extrapolations = new LinkedHashMap<>();

    private final double tolerance;
    private final Map<RunResult, Difference> differences = new HashMap<>();

    /** The finest run of each distinct cell size, finest first. */
    private final List<RunResult> ladder = new ArrayList<>();

    MeshSeries(String label, List<RunResult> completed, double tolerance) {
        this.label = label;
        this.tolerance = tolerance;
        runs = completed.stream()
                .sorted(Comparator.comparingDouble(RunResult::cellSize).thenComparingInt(run -> -run.cells()))
                .toList();
        for (RunResult run : runs) {
            differences.put(run, Difference.of(run, finest(), tolerance));
            if (ladder.isEmpty()
                    || run.cellSize()
                            >= DISTINCT * ladder.get(ladder.size() - 1).cellSize()) {
                ladder.add(run);
            }
        }
        extrapolate("peak_force", RunResult::peak);
        extrapolate("external_work", RunResult::work);
        extrapolate("last_force", RunResult::lastForce);
        extrapolate("crack_size", RunResult::crackSize);
        RunResult witness = runs.get(ladder.size() > 1 ? runs.indexOf(ladder.get(1)) : runs.size() - 1);
        RunResult outlier = runs.stream()
                .filter(run -> !difference(run).within())
                .findFirst()
                .orElse(null);
        if (Double.isNaN(finest().cellSize())) {
            verdict = Verdict.UNDECIDED;
            statement = "Undecided: no run reaches damage, so there is no crack to compare. Load the body further.";
        } else if (finest().sizeOverLength() > 1) {
            verdict = Verdict.NOT_OBJECTIVE;
            statement =
                    "The result is not objective: even in the finest run, " + named(finest()) + ", the damaged cells"
                            + " are larger than the radius, so the mesh and not the material sets the width of the crack. "
                            + comparison(witness, difference(witness).measures()) + advice();
        } else if (outlier != null && runs.indexOf(outlier) <= runs.indexOf(witness)) {
            verdict = Verdict.NOT_OBJECTIVE;
            statement = "The result is not objective within " + allowed() + " on these meshes. "
                    + comparison(outlier, difference(outlier).excesses()) + advice();
        } else if (ladder.size() == 1) {
            verdict = Verdict.UNDECIDED;
            statement = "Undecided: the runs agree within " + allowed() + ", but their damaged cells are all about "
                    + Figures.number(finest().cellSize(), 3) + " in size, so refinement has not been tried." + advice();
        } else {
            verdict = Verdict.OBJECTIVE;
            statement = objective(witness, outlier);
        }
    }

    public String label() {
        return label;
    }

    public List<RunResult> runs() {
        return Collections.unmodifiableList(runs);
    }

    public Verdict verdict() {
        return verdict;
    }

    public String statement() {
        return statement;
    }

    public Map<String, Extrapolation> extrapolations() {
        return Collections.unmodifiableMap(extrapolations);
    }

    public RunResult finest() {
        return runs.get(0);
    }

    @Nullable
    Difference differenceIfHeld(RunResult run) {
        return differences.get(run);
    }

    private Difference difference(RunResult run) {
        return Objects.requireNonNull(differences.get(run));
    }

    private void extrapolate(String column, ToDoubleFunction<RunResult> figure) {
        extrapolations.put(
                column,
                Extrapolation.of(
                        ladder.stream().mapToDouble(RunResult::cellSize).toArray(),
                        ladder.stream().mapToDouble(figure).toArray()));
    }

    private String objective(RunResult witness, @Nullable RunResult outlier) {
        StringBuilder text = new StringBuilder("The result is mesh objective within " + allowed() + ". "
                + comparison(witness, difference(witness).measures()));
        if (outlier != null) {
            text.append(" Cells up to "
                    + Figures.number(runs.get(runs.indexOf(outlier) - 1).cellSize(), 3)
                    + " are fine enough; " + named(outlier) + " is too coarse, and differs by "
                    + Wording.listed(difference(outlier).excesses()) + ".");
        } else if (runs.indexOf(witness) < runs.size() - 1) {
            text.append(" Even the coarsest, " + named(runs.get(runs.size() - 1)) + ", is within the tolerance.");
        }
        for (String column : List.of("peak_force", "external_work")) {
            Extrapolation limit = extrapolations.get(column);
            if (limit != null && limit.error() > tolerance * Math.abs(limit.value())) {
                text.append(" But " + column + " converges slowly, with an estimated error of "
                        + Difference.percent(limit.error() / Math.abs(limit.value())) + ": confirm on a finer mesh.");
            }
        }
        return text.toString();
    }

    private String comparison(RunResult run, List<String> measures) {
        return "The runs " + named(run) + " and " + named(finest()) + " differ by " + Wording.listed(measures) + ".";
    }

    private String advice() {
        double advised = DamagedZone.ADVISED * finest().run.length();
        double next = Math.min(advised, finest().cellSize() / 1.5);
        return finest().cellSize() > 1.5 * advised
                ? " Use cells of " + Figures.number(advised, 2) + " and " + Figures.number(advised / 1.5, 2)
                        + " along the crack, or check the radius."
                : " Add a mesh with cells of " + Figures.number(next, 2) + " along the crack.";
    }

    private String allowed() {
        return Figures.number(100 * tolerance, 4) + "%";
    }

    private String named(RunResult run) {
        String own = run.run.label(key -> runs.stream()
                .anyMatch(other -> !Objects.equals(
                        other.run.settings().get(key), run.run.settings().get(key))));
        return own
                + (Double.isNaN(run.cellSize())
                        ? " (no damage)"
                        : " (h/r = " + Figures.number(run.sizeOverLength(), 2) + ")");
    }
}

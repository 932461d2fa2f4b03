package feynkrack.tools.study.comparison;

import feynkrack.post.resolution.DamagedZone;
import feynkrack.text.Figures;
import feynkrack.text.Wording;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Two or more completed runs that differ only in the mesh, and what they say about objectivity. */
public final class MeshSeries extends ConvergenceSeries {
    final Verdict verdict;
    final String statement;

    MeshSeries(String label, List<RunResult> completed, double tolerance) {
        super(label, completed, tolerance, RunResult::cellSize);
        extrapolations.put("peak_force", extrapolated(RunResult::peak));
        extrapolations.put("external_work", extrapolated(RunResult::work));
        extrapolations.put("last_force", extrapolated(RunResult::lastForce));
        extrapolations.put("crack_size", extrapolated(RunResult::crackSize));
        RunResult witness = witness();
        RunResult outlier = outlier();
        if (Double.isNaN(finest().cellSize())) {
            verdict = Verdict.UNDECIDED;
            statement = NO_DAMAGE;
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

    @Override
    public Verdict verdict() {
        return verdict;
    }

    @Override
    public String statement() {
        return statement;
    }

    @Override
    String detail(RunResult run) {
        return "h/r = " + Figures.number(run.sizeOverLength(), 2);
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
        return text + slowness("on a finer mesh");
    }

    private String advice() {
        double advised = DamagedZone.ADVISED * finest().length();
        double next = Math.min(advised, finest().cellSize() / 1.5);
        return finest().cellSize() > 1.5 * advised
                ? " Use cells of " + Figures.number(advised, 2) + " and " + Figures.number(advised / 1.5, 2)
                        + " along the crack, or check the radius."
                : " Add a mesh with cells of " + Figures.number(next, 2) + " along the crack.";
    }
}

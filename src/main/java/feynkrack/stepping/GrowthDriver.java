package feynkrack.stepping;

import feynkrack.damage.IterationBudget;
import feynkrack.damage.JumpPolicy;
import feynkrack.damage.StepStatus;
import feynkrack.damage.Target;
import feynkrack.damage.feynkrack.FeynKrackModel;
import feynkrack.error.UnsolvedStepException;
import feynkrack.fem.Body;
import feynkrack.linalg.Vectors;
import feynkrack.solution.SolverState;
import feynkrack.spec.Loading;
import feynkrack.text.Figures;
import java.util.Arrays;
import java.util.Map;

/**
 * Traces the curve, snap-back included, by making each step add a volume of damage and finding the load factor that
 * does so. The volume is sized so that the rows lie evenly along the curve, and closer where it bends.
 */
final class GrowthDriver implements Driver {
    /** The length of a step on a chart whose axes run from 0 to 1. */
    private static final double USUAL_MOVE = 0.07;
    /** A step this short is never cut for its shape. */
    private static final double FINEST_MOVE = 0.004;
    /** The body counts as broken when the force has fallen to this share of the peak. */
    private static final double BROKEN = 0.01;

    private static final int MOST_CUTS = 10;

    private final Specimen specimen;
    private final FeynKrackModel model;
    private final int mostSteps;
    /** The end of the path. It ends the run where displacements are prescribed; a force only gives a direction. */
    private final double end;

    private final boolean bounded;
    private int taken;
    private boolean ended;
    /** The factor at which damage starts. */
    private double onset;

    private double amount;

    GrowthDriver(Specimen specimen, FeynKrackModel model) {
        this.specimen = specimen;
        this.model = model;
        Body body = specimen.body();
        Loading loading = body.spec().loading();
        mostSteps = loading.steps().stream().mapToInt(Integer::intValue).sum();
        end = loading.path().get(loading.path().size() - 1);
        bounded = Vectors.dot(body.scaled().displacement(), body.scaled().displacement()) > 0;
        amount = 0.05 * Arrays.stream(body.cells().volumes()).min().orElseThrow();
    }

    @Override
    public boolean hasNext() {
        return !ended && taken < mostSteps && !broken();
    }

    private boolean broken() {
        return taken > 1
                && Math.abs(specimen.trace().last().force())
                        < BROKEN * specimen.trace().peak();
    }

    @Override
    public boolean next(IterationBudget effort) {
        if (taken++ == 0) {
            onset = findOnset();
            return moveTo(onset, effort);
        }
        Trace trace = specimen.trace();
        for (int cuts = 0; cuts <= MOST_CUTS; cuts++) {
            double scale = Math.copySign(Math.max(Math.abs(model.factor()), Math.abs(onset)), end);
            StepStatus attempt = model.solve(new Target.Growth(amount, scale), amount, JumpPolicy.FOLLOW_JUMPS, effort);
            if (attempt == StepStatus.COLLAPSED) {
                throw new UnsolvedStepException("The body can no longer carry the constant loads. End the run earlier"
                        + " with loading.stop_below.");
            }
            double excess = Double.POSITIVE_INFINITY;
            if (attempt.solved()) {
                Point next = specimen.point(model.factor());
                double move = trace.length(next.minus(trace.last()), next);
                double bend = trace.bend(trace.move().times(move / trace.length(trace.move(), next)), next);
                excess = Math.max(move / USUAL_MOVE, move < FINEST_MOVE || !(bend > 0) ? 0 : Math.sqrt(bend));
                if ((bend <= 1 && move < 2 * USUAL_MOVE) || move < FINEST_MOVE || cuts > MOST_CUTS / 2) {
                    return take(excess, effort);
                }
            }
            model.reject();
            amount /= Math.min(4, Math.max(2, excess));
        }
        throw new UnsolvedStepException("No equilibrium with more damage was found beyond load factor "
                + Figures.number(model.factor()) + ". End the run earlier with loading.stop_below.");
    }

    /** Accepts the step just solved, unless it has passed the path's end. */
    private boolean take(double excess, IterationBudget effort) {
        if (bounded && model.factor() / end >= 1) {
            model.reject();
            return moveTo(end, effort);
        }
        model.accept();
        amount *= Math.max(0.5, Math.min(4, 0.8 / excess));
        return false;
    }

    private boolean moveTo(double factor, IterationBudget effort) {
        ended = bounded && factor / end >= 1;
        StepStatus attempt = model.solve(new Target.Factor(ended ? end : factor), 0, JumpPolicy.PUSH_THROUGH, effort);
        if (!attempt.solved()) {
            throw new UnsolvedStepException("No equilibrium was found at load factor " + Figures.number(factor) + ".");
        }
        model.accept();
        return attempt == StepStatus.JUMPED;
    }

    /** By secants from the unloaded state, the first of which is exact without constant loads. */
    private double findOnset() {
        double base = Math.min(model.utilisation(0), 0.97);
        double factor = end;
        for (int k = 0; k < 20; k++) {
            double rise = model.utilisation(factor) - base;
            if (rise <= 0 && k > 10) {
                throw new UnsolvedStepException("No load factor damages the body, so control by growth has nothing to"
                        + " follow. Check the direction of the loads.");
            }
            double ratio = rise > 0 ? (1 - base) / rise : 10;
            factor *= k < 2 || rise <= 0 ? ratio : Math.sqrt(ratio);
            if (Math.abs(ratio - 1) < 1e-6) {
                break;
            }
        }
        return factor;
    }

    @Override
    public double progress() {
        return hasNext() ? Math.max((double) taken / mostSteps, bounded ? 0.9 * model.factor() / end : 0) : 1;
    }

    @Override
    public boolean exhausted() {
        return taken >= mostSteps && !ended && !broken();
    }

    @Override
    public void save(Map<String, double[]> arrays) {
        arrays.put("growth.state", new double[] {taken, onset, amount, ended ? end : 0});
    }

    @Override
    public double restore(SolverState state, double loadScale) {
        double[] saved = state.get("growth.state");
        taken = (int) saved[0];
        onset = saved[1] / loadScale;
        amount = saved[2];
        ended = saved[3] / loadScale / end > 1 - 1e-9;
        return 1;
    }
}

package feynkrack.stepping;

import feynkrack.damage.IterationBudget;
import feynkrack.damage.JumpPolicy;
import feynkrack.damage.StaggeredSolver;
import feynkrack.damage.StepStatus;
import feynkrack.damage.Target;
import feynkrack.error.UnsolvedStepException;
import feynkrack.fem.Body;
import feynkrack.linalg.Vectors;
import feynkrack.solution.SolverState;
import feynkrack.spec.Loading;
import feynkrack.text.Figures;
import java.util.Arrays;

/**
 * Traces the curve, snap-back included, by making each step add a volume of damage and finding the load factor that
 * does so. The volume is sized so that the rows lie evenly along the curve, and closer where it bends.
 */
final class GrowthControl implements LoadControl {
    /** The length of a step on a chart whose axes run from 0 to 1: some 30 rows over a rise and a fall. */
    private static final double USUAL_MOVE = 0.07;

    /** A step this short is never cut for its shape, since it can hide no more than a peak's allowance. */
    private static final double FINEST_MOVE = CurveSoFar.BEND_NEAR_PEAK;

    /** The body counts as broken when the force has fallen to this fraction of the peak, which no chart shows. */
    private static final double BROKEN = 0.01;

    /** Each cut at least halves a step, so the last try is a thousandth of the first or less. */
    private static final int MOST_CUTS = 10;

    /** The first step's damage, in volumes of the smallest cell: too little to pass a peak. Steps then grow fourfold. */
    private static final double FIRST_AMOUNT = 0.05;

    private final Specimen specimen;
    private final StaggeredSolver damage;
    private final int mostSteps;
    /** The end of the path. It ends the run where displacements are prescribed; a force only gives a direction. */
    private final double end;

    private final boolean bounded;
    private int taken;
    private boolean ended;
    /** The factor at which damage starts. */
    private double onset;

    private double amount;

    GrowthControl(Specimen specimen) {
        this.specimen = specimen;
        damage = specimen.damage();
        Body body = specimen.body();
        Loading loading = body.spec().loading();
        mostSteps = loading.steps().stream().mapToInt(Integer::intValue).sum();
        end = loading.path().get(loading.path().size() - 1);
        bounded = Vectors.dot(body.scaled().displacement(), body.scaled().displacement()) > 0;
        amount = FIRST_AMOUNT * Arrays.stream(body.cells().volumes()).min().orElseThrow();
    }

    @Override
    public boolean hasNext() {
        return !ended && taken < mostSteps && !broken();
    }

    private boolean broken() {
        return taken > 1
                && Math.abs(specimen.curve().last().force())
                        < BROKEN * specimen.curve().peak();
    }

    @Override
    public boolean next(IterationBudget budget) {
        if (taken++ == 0) {
            onset = findOnset();
            return moveTo(onset, budget);
        }
        CurveSoFar curve = specimen.curve();
        for (int cuts = 0; cuts <= MOST_CUTS; cuts++) {
            double scale = Math.copySign(Math.max(Math.abs(damage.factor()), Math.abs(onset)), end);
            StepStatus status = damage.solve(new Target.Growth(amount, scale), amount, JumpPolicy.FOLLOW_JUMPS, budget);
            if (status == StepStatus.COLLAPSED) {
                throw new UnsolvedStepException("The body can no longer carry the constant loads. End the run earlier"
                        + " with loading.stop_below.");
            }
            double excess = Double.POSITIVE_INFINITY;
            if (status.solved()) {
                CurvePoint next = specimen.point(damage.factor());
                double move = curve.length(next.minus(curve.last()), next);
                double bend = curve.bend(curve.move().times(move / curve.length(curve.move(), next)), next);
                excess = Math.max(move / USUAL_MOVE, move < FINEST_MOVE || !(bend > 0) ? 0 : Math.sqrt(bend));
                if ((bend <= 1 && move < 2 * USUAL_MOVE) || move < FINEST_MOVE || cuts > MOST_CUTS / 2) {
                    return take(excess, budget);
                }
            }
            damage.reject();
            amount /= Math.min(4, Math.max(2, excess));
        }
        throw new UnsolvedStepException("No equilibrium with more damage was found beyond load factor "
                + Figures.number(damage.factor()) + ". End the run earlier with loading.stop_below.");
    }

    /** Accepts the step just solved, unless it has passed the path's end. */
    private boolean take(double excess, IterationBudget budget) {
        if (bounded && damage.factor() / end >= 1) {
            damage.reject();
            return moveTo(end, budget);
        }
        damage.accept();
        amount *= Math.max(0.5, Math.min(4, 0.8 / excess));
        return false;
    }

    private boolean moveTo(double factor, IterationBudget budget) {
        ended = bounded && factor / end >= 1;
        StepStatus status = damage.solve(new Target.Factor(ended ? end : factor), 0, JumpPolicy.PUSH_THROUGH, budget);
        if (!status.solved()) {
            throw new UnsolvedStepException("No equilibrium was found at load factor " + Figures.number(factor) + ".");
        }
        damage.accept();
        return status == StepStatus.JUMPED;
    }

    /** By secants from the unloaded state, the first of which is exact without constant loads. */
    private double findOnset() {
        double base = Math.min(damage.utilisation(0), 0.97);
        double factor = end;
        for (int k = 0; k < 20; k++) {
            double rise = damage.utilisation(factor) - base;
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
        return hasNext() ? Math.max((double) taken / mostSteps, bounded ? 0.9 * damage.factor() / end : 0) : 1;
    }

    @Override
    public boolean exhausted() {
        return taken >= mostSteps && !ended && !broken();
    }

    @Override
    public void save(SolverState state) {
        state.put("growth.steps", taken);
        state.put("growth.onset", onset);
        state.put("growth.amount", amount);
        state.put("growth.ended_at", ended ? end : 0);
    }

    @Override
    public double restore(SolverState state, double loadScale) {
        taken = (int) state.number("growth.steps");
        onset = state.number("growth.onset") / loadScale;
        amount = state.number("growth.amount");
        ended = state.number("growth.ended_at") / loadScale / end > 1 - 1e-9;
        return 1;
    }
}

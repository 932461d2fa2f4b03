package feynkrack.stepping;

import feynkrack.damage.IterationBudget;
import feynkrack.damage.JumpPolicy;
import feynkrack.damage.StaggeredSolver;
import feynkrack.damage.StepStatus;
import feynkrack.damage.Target;
import feynkrack.error.UnsolvedStepException;
import feynkrack.fem.dofs.Functional;
import feynkrack.solution.SolverState;
import feynkrack.spec.Loading;
import feynkrack.text.Figures;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Takes the load factor, or a gauge, through the values that the case asks for, cutting steps where it must. */
final class PathControl implements LoadControl {
    /** The smallest part into which a step that stalls is cut. */
    private static final double SMALLEST_CUT = 1.0 / 32;
    /** A body that gives way in a step of this fraction of the one asked for has passed its peak. */
    private static final double COLLAPSE_CUT = 1.0 / 4;
    /** An automatic step that changes the load by this fraction cannot hide a peak, and is never cut for its shape. */
    private static final double FINEST = 0.003;

    /** The most damage that a cell takes in an automatic step, while the force rises to a new peak and otherwise. */
    private static final double DAMAGE_BEFORE_PEAK = 0.4;

    private static final double DAMAGE = 0.7;

    private final Specimen specimen;
    private final Loading loading;
    /** The controlling gauge, if it is not the factor that is prescribed. */
    private final @Nullable Functional gauge;
    /** The value at each step asked for, from step 0. */
    private final double[] values;

    private int reached;
    private double position;
    private double lastIncrement;
    /** Under automatic steps, the size to try next. */
    private double size = Double.POSITIVE_INFINITY;

    PathControl(Specimen specimen, @Nullable Functional gauge) {
        this.specimen = specimen;
        this.gauge = gauge;
        loading = specimen.body().spec().loading();
        values = values(loading, gauge == null ? 1 : loading.target());
        position = values[0];
    }

    private static double[] values(Loading loading, double scale) {
        int count = 1;
        for (int steps : loading.steps()) {
            count += steps;
        }
        double[] values = new double[count];
        values[0] = scale * loading.path().get(0);
        for (int leg = 0, at = 1; leg < loading.steps().size(); leg++) {
            int steps = loading.steps().get(leg);
            double from = loading.path().get(leg);
            double to = loading.path().get(leg + 1);
            for (int k = 1; k <= steps; k++) {
                values[at++] = scale * (k == steps ? to : from + (to - from) * k / steps);
            }
        }
        return values;
    }

    /** Where step 0 lies: at the path's start, or for a gauge that starts at zero, under the constant loads alone. */
    @Override
    public Target start() {
        return position == 0 ? new Target.Factor(0) : target(position);
    }

    private Target target(double value) {
        return gauge == null ? new Target.Factor(value) : new Target.Reading(gauge, value);
    }

    @Override
    public boolean hasNext() {
        return reached + 1 < values.length;
    }

    @Override
    public boolean next(IterationBudget budget) {
        StaggeredSolver damage = specimen.damage();
        double goal = values[reached + 1];
        double asked = Math.abs(goal - values[reached]);
        double finest = Math.max(FINEST * Math.abs(position), 1e-4 * asked);
        double trial = Math.min(asked, size);
        double[] before =
                loading.automatic() ? specimen.equilibrium().integrities().open() : new double[0];
        boolean jumped = false;
        while (true) {
            double left = Math.abs(goal - position);
            double length = left < 1.2 * trial ? left : trial;
            double next = length == left ? goal : position + Math.copySign(length, goal - position);
            boolean shaped = loading.automatic() && trial > finest && length > finest;
            CurvePoint expected = shaped ? expectedMove(next) : CurvePoint.ZERO;
            JumpPolicy policy = shaped
                    ? JumpPolicy.STABLE_ONLY
                    : trial > SMALLEST_CUT * asked ? JumpPolicy.FOLLOW_JUMPS : JumpPolicy.PUSH_THROUGH;
            StepStatus status = damage.solve(target(next), next - position, policy, budget);
            double bend = status.solved() && shaped ? roughness(expected, before) : 0;
            if (!status.solved() || bend > 1) {
                giveUpUnlessCuttable(status, policy, !shaped && trial <= COLLAPSE_CUT * asked);
                damage.reject();
                trial = Math.min(trial, length) / (bend > 8 ? 4 : 2);
                continue;
            }
            damage.accept();
            jumped |= status == StepStatus.JUMPED;
            lastIncrement = next - position;
            position = next;
            reached += next == goal ? 1 : 0;
            trial *= bend > 0.3 ? 1 : 2;
            if (loading.automatic()) {
                size = Math.max(trial, finest);
                return jumped;
            } else if (next == goal) {
                return jumped;
            }
        }
    }

    /**
     * Above 1 if the step just solved is too coarse. Besides the curve's bend, the damage that one cell takes counts:
     * a crack's tip that passes a cell within one step leaves too little damage beside its path.
     */
    private double roughness(CurvePoint expected, double[] integrityBefore) {
        CurvePoint next = specimen.point(specimen.damage().factor());
        double largest = 0;
        for (int cell = 0; cell < integrityBefore.length; cell++) {
            largest = Math.max(
                    largest, integrityBefore[cell] - specimen.equilibrium().integrity(cell));
        }
        double damage = largest / (Math.abs(next.force()) > specimen.curve().peak() ? DAMAGE_BEFORE_PEAK : DAMAGE);
        return Math.max(specimen.curve().bend(expected, next), damage * damage);
    }

    /** The straight continuation of the curve, or at a turn of the path, the move at the present stiffness. */
    private CurvePoint expectedMove(double next) {
        if ((next - position) * lastIncrement > 0) {
            return specimen.curve().move().times((next - position) / lastIncrement);
        }
        double factor = gauge == null ? next : specimen.equilibrium().factorFor(gauge, next);
        return specimen.point(factor).minus(specimen.curve().last());
    }

    private void giveUpUnlessCuttable(StepStatus status, JumpPolicy policy, boolean small) {
        if (status == StepStatus.COLLAPSED && small) {
            throw new UnsolvedStepException("The body cannot carry the forces on it: they have passed its peak load,"
                    + " and force control cannot go down the softening branch. To follow it, set loading.control ="
                    + " \"growth\" or \"gauge\", or prescribe a displacement in place of the force.");
        }
        if (!status.solved() && policy == JumpPolicy.PUSH_THROUGH) {
            throw new UnsolvedStepException("No equilibrium was found beyond "
                    + (gauge == null ? "load factor " : "a gauge of ") + Figures.number(position)
                    + ", even in much smaller steps. Try loading.control = \"growth\".");
        }
    }

    @Override
    public double progress() {
        double part = hasNext() && position != values[reached]
                ? (position - values[reached]) / (values[reached + 1] - values[reached])
                : 0;
        return (reached + part) / (values.length - 1);
    }

    @Override
    public boolean exhausted() {
        return false;
    }

    @Override
    public void save(SolverState state) {
        state.put("path.values", Arrays.copyOf(values, reached + (position == values[reached] ? 1 : 2)));
        state.put("path.reached", reached);
        state.put("path.position", position);
        state.put("path.increment", lastIncrement);
        state.put("path.next_size", size);
    }

    @Override
    public double restore(SolverState state, double loadScale) {
        double scale = gauge == null ? 1 / loadScale : 1;
        double[] taken = state.array("path.values");
        double largest = Arrays.stream(values).map(Math::abs).max().orElse(0);
        for (int k = 0; k < taken.length; k++) {
            if (k >= values.length || Math.abs(scale * taken[k] - values[k]) > 1e-9 * largest) {
                throw loading.origin()
                        .error("the load path differs at step " + k + " from that of the run to be resumed."
                                + " Keep the steps already taken and add to the path's end, or run without --resume.");
            }
        }
        reached = (int) state.number("path.reached");
        position = taken.length == reached + 1 ? values[reached] : scale * state.number("path.position");
        lastIncrement = scale * state.number("path.increment");
        size = loading.automatic() ? scale * state.number("path.next_size") : size;
        return scale;
    }
}

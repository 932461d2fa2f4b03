package feynkrack.damage;

import feynkrack.fem.Body;
import feynkrack.fem.Equilibrium;
import feynkrack.linalg.Vectors;
import feynkrack.parallel.Workers;

/**
 * Solves a step as a fixed point in {@code x = -ln(1 - damage)}: from an iterate x come the stiffness and the strain,
 * and from that strain, frozen, a model finds the image y. Iterates are arrays over the process zone's list of cells.
 */
public abstract class Staggering implements DamageModel {
    /** The x of a cell that starts fully cracked. */
    private static final double BROKEN = 20;
    /** The share of the forces out of balance that an iteration leaves to the next. */
    private static final double LOOSE = 0.2;

    /** The accuracy of a converged step's equilibrium, as a share of the tolerance. */
    private static final double FINAL = 0.1;

    protected final Equilibrium equilibrium;
    protected final LoadFactor balance;
    protected final ProcessZone zone;
    protected final double tolerance;
    /** The accepted x, for every cell of the body. */
    protected final double[] accepted;
    /** What the last accepted step added. */
    protected final double[] trend;

    private final Acceleration acceleration;
    private final double[] volumes;
    private final double[] x;
    private final double[] y;
    private final double[] residual;
    /** The x that the equilibrium has. */
    private final double[] applied;
    /** The x of this step that had the lowest residual. */
    private final double[] calmest;

    protected double acceptedStride;
    private double acceptedFactor;
    private double stride;
    /** {@code sum V y} over the accepted state, and what the present iterate adds to it. */
    private double accumulated;

    private double grown;
    private double travel;

    protected Staggering(Body body, Equilibrium equilibrium, double[] strength, Workers workers) {
        this.equilibrium = equilibrium;
        volumes = body.cells().volumes();
        tolerance = body.spec().solver().tolerance();
        balance = new LoadFactor(equilibrium);
        zone = new ProcessZone(body, strength, equilibrium, workers);
        acceleration = new Acceleration(volumes.length);
        accepted = new double[volumes.length];
        x = new double[volumes.length];
        y = new double[volumes.length];
        residual = new double[volumes.length];
        applied = new double[volumes.length];
        calmest = new double[volumes.length];
        trend = new double[volumes.length];
    }

    /** The x of a cell that starts with some damage. */
    protected static double killedBy(double damage) {
        return Math.min(BROKEN, -Math.log1p(-damage));
    }

    /** Turns y, which starts as x, into the image at the zone's drives, and returns the error left in it. */
    protected abstract double settle(Target target, double[] y);

    /** Gives y its final form, the one that {@link #remember} takes. */
    protected abstract void conclude(double[] y);

    /** Makes the model's own variables at the concluded y history. */
    protected abstract void remember(double[] y);

    /** Puts the model's own variables at their accepted values plus a multiple of what the last step added. */
    protected abstract void extrapolate(double ratio);

    @Override
    public final StepStatus solve(Target target, double stride, JumpPolicy resolve, IterationBudget effort) {
        this.stride = stride;
        zone.watchNewcomers(balance.factor());
        predict(stride * acceptedStride > 0 ? Math.min(stride / acceptedStride, 4) : 0);
        balance.relax(target, LOOSE, FINAL * tolerance);
        zone.survey(balance.factor());
        acceleration.restart();
        ConvergenceMonitor progress = new ConvergenceMonitor();
        boolean jumped = false;
        for (boolean balanced = true; ; balanced = balance.relax(target, LOOSE, FINAL * tolerance)) {
            effort.spend();
            if (equilibrium.runsAway(target instanceof Target.Factor)) {
                return StepStatus.COLLAPSED;
            }
            double error = image(target);
            double norm = Math.sqrt(Vectors.dot(residual, residual, 0, zone.cells.size()));
            boolean widened = zone.watchNewcomers(balance.factor());
            if (error < tolerance && balanced && !widened) {
                if (finish(target)) {
                    this.stride = jumped ? 0 : stride;
                    return jumped ? StepStatus.JUMPED : StepStatus.CONVERGED;
                }
                acceleration.restart();
            } else if (!progress.stalled(norm, grown, travel)) {
                if (progress.isLowest(norm)) {
                    System.arraycopy(x, 0, calmest, 0, zone.cells.size());
                }
                acceleration.advance(x, y, residual, norm, zone.cells.size());
                jumped |= progress.ranAway(accumulated) && !(target instanceof Target.Growth);
                if (jumped && resolve == JumpPolicy.STABLE_ONLY) {
                    return StepStatus.UNSTABLE;
                }
            } else {
                return jumped || resolve == JumpPolicy.PUSH_THROUGH ? ratchet(target, effort) : StepStatus.STALLED;
            }
            apply();
        }
    }

    /**
     * Crosses a jump in which the iteration cycles, because damage that one iterate causes is undone by the next. A
     * real crack does not heal as it runs, so from the iterate that was closest to equilibrium each image becomes
     * history. Damage can then only rise, and the iteration must come to rest.
     */
    private StepStatus ratchet(Target target, IterationBudget effort) {
        System.arraycopy(calmest, 0, x, 0, zone.cells.size());
        apply();
        stride = 0;
        for (double reduction = 0; ; reduction = LOOSE) {
            boolean balanced = balance.relax(target, reduction, FINAL * tolerance);
            effort.spend();
            if (equilibrium.runsAway(target instanceof Target.Factor)) {
                return StepStatus.COLLAPSED;
            }
            double error = image(target);
            if (!Double.isFinite(error + grown)) {
                return StepStatus.STALLED;
            }
            if (!zone.watchNewcomers(balance.factor()) && error < tolerance && balanced && finish(target)) {
                return StepStatus.JUMPED;
            }
            conclude(y);
            keep();
            zone.watchNewcomers(balance.factor());
            predict(0);
        }
    }

    private void predict(double ratio) {
        accumulated = 0;
        for (int k = 0; k < zone.cells.size(); k++) {
            int cell = zone.cells.get(k);
            x[k] = accepted[cell] + ratio * trend[k];
            accumulated += volumes[cell] * accepted[cell];
        }
        extrapolate(ratio);
        apply();
    }

    /** Hands the stiffness of x to the equilibrium: {@code k + (1 - k) exp(-x)}. Damage never falls. */
    private void apply() {
        travel = 0;
        for (int k = 0; k < zone.cells.size(); k++) {
            int cell = zone.cells.get(k);
            x[k] = x[k] > accepted[cell] ? x[k] : accepted[cell];
            if (x[k] != applied[k]) {
                travel += volumes[cell] * Math.abs(x[k] - applied[k]);
                applied[k] = x[k];
                equilibrium.soften(cell, 1 - (1 - RESIDUAL_STIFFNESS) * (1 - Math.exp(-x[k])));
            }
        }
    }

    /** Finds y at the present strain, and returns the error: {@code max |y - x| exp(-x / 4)}. */
    private double image(Target target) {
        zone.measure(balance.factor(), zone.drive);
        System.arraycopy(x, 0, y, 0, zone.cells.size());
        double unsettled = settle(target, y);
        return Math.max(unsettled, weigh());
    }

    /** Sets the weighted residual and the damage grown so far, and returns the residual's largest entry. */
    private double weigh() {
        double largest = 0;
        grown = 0;
        for (int k = 0; k < zone.cells.size(); k++) {
            int cell = zone.cells.get(k);
            residual[k] = 0;
            if (y[k] != x[k]) {
                double weight = Math.sqrt(Math.sqrt(equilibrium.shares()[cell]));
                residual[k] = weight * (y[k] - x[k]);
                largest = Math.abs(residual[k]) > largest ? Math.abs(residual[k]) : largest;
                grown += volumes[cell] * (y[k] - accepted[cell]);
            }
        }
        return largest;
    }

    /** Puts the body in equilibrium with y, and tells whether the step stands: no cell outside the zone is loading. */
    private boolean finish(Target target) {
        conclude(y);
        boolean widened = zone.watchNewcomers(balance.factor());
        System.arraycopy(y, 0, x, 0, zone.cells.size());
        apply();
        boolean balanced = balance.relax(target, 0, FINAL * tolerance);
        return !zone.survey(balance.factor()) && balanced && !widened;
    }

    private void keep() {
        remember(y);
        for (int k = 0; k < zone.cells.size(); k++) {
            accepted[zone.cells.get(k)] = y[k];
        }
    }

    @Override
    public final double factor() {
        return balance.factor();
    }

    @Override
    public final void accept() {
        for (int k = 0; k < zone.cells.size(); k++) {
            trend[k] = y[k] - accepted[zone.cells.get(k)];
        }
        keep();
        acceptedFactor = balance.factor();
        acceptedStride = stride;
        equilibrium.markStable();
    }

    @Override
    public final void reject() {
        balance.setFactor(acceptedFactor);
        zone.watchNewcomers(acceptedFactor);
        predict(0);
        relaxAt(acceptedFactor);
    }

    /** Brings the body into equilibrium at the present stiffness. */
    protected final void relaxAt(double factor) {
        equilibrium.relax(factor, 0, FINAL * tolerance);
    }

    @Override
    public final double[] killed() {
        return accepted.clone();
    }

    /** Goes on from a restored zone, {@link #accepted} and {@link #trend}, whose stiffness the equilibrium has. */
    protected final void resume(double factor, double lastStride) {
        for (int k = 0; k < zone.cells.size(); k++) {
            applied[k] = accepted[zone.cells.get(k)];
        }
        acceptedFactor = factor;
        acceptedStride = lastStride;
        balance.setFactor(factor);
        zone.watchNewcomers(factor);
        equilibrium.markStable();
    }
}

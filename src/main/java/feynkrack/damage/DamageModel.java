package feynkrack.damage;

import feynkrack.fem.Body;
import feynkrack.fem.Equilibrium;
import feynkrack.fem.Vectors;
import feynkrack.fracture.Acceleration;
import feynkrack.fracture.Attempt;
import feynkrack.fracture.Balance;
import feynkrack.fracture.Effort;
import feynkrack.fracture.FractureModel;
import feynkrack.fracture.ProcessZone;
import feynkrack.fracture.Progress;
import feynkrack.fracture.Resolve;
import feynkrack.fracture.StrengthField;
import feynkrack.fracture.Target;
import feynkrack.nonlocal.Averaging;
import feynkrack.nonlocal.Neighbourhoods;
import feynkrack.parallel.Workers;
import feynkrack.solution.SolverState;
import java.util.Map;

/**
 * The FeynKrack model. A step is a fixed point in the averaged killing integral: from an iterate x come the stiffness
 * and the strain, and from that strain, frozen, comes the image y.
 */
public final class DamageModel implements FractureModel {
    /** The killing integral of a cell that starts fully cracked. */
    private static final double BROKEN = 20;
    /** The share of the forces out of balance that an iteration leaves to the next. */
    private static final double LOOSE = 0.2;
    private static final double SETTLE = 0.1;
    private static final double FINAL = 0.1;

    private static final int MOST_SWEEPS = 80;
    private static final int UNDAMPED_SWEEPS = 12;

    private final Equilibrium equilibrium;
    private final Balance balance;
    private final ProcessZone zone;
    private final Killing killing;
    private final GrowthConstraint growth;
    private final Acceleration acceleration;
    private final double[] volumes;
    private final double tolerance;
    /** Arrays over the zone's list of cells. */
    private final double[] x;

    private final double[] y;
    private final double[] residual;
    /** The x that the equilibrium has. */
    private final double[] applied;
    /** What the last accepted step added. */
    private final double[] trend;

    private double acceptedFactor;
    private double acceptedStride;
    private double stride;
    /** {@code sum V y} over the accepted state, and what the present iterate adds to it. */
    private double accumulated;

    private double grown;
    private double travel;

    /** Starts with the given damage in each cell. */
    public DamageModel(
            Body body, Equilibrium equilibrium, Neighbourhoods neighbourhoods, double[] initial, Workers workers) {
        this.equilibrium = equilibrium;
        volumes = body.cells().volumes();
        tolerance = body.spec().solver().tolerance();
        double[] strength = StrengthField.strengths(body, workers);
        balance = new Balance(equilibrium);
        zone = new ProcessZone(body, strength, equilibrium, workers);
        killing = new Killing(body, strength, zone, new Averaging(neighbourhoods, volumes, workers));
        growth = new GrowthConstraint(zone, killing, volumes);
        acceleration = new Acceleration(volumes.length);
        x = new double[volumes.length];
        y = new double[volumes.length];
        residual = new double[volumes.length];
        applied = new double[volumes.length];
        trend = new double[volumes.length];
        for (int cell = 0; cell < initial.length; cell++) {
            if (initial[cell] > 0) {
                zone.add(cell);
                killing.set(cell, Math.min(BROKEN, -Math.log1p(-initial[cell])), 1);
            }
        }
    }

    @Override
    public Attempt solve(Target target, double stride, Resolve resolve, Effort effort) {
        this.stride = stride;
        zone.watchNewcomers(balance.factor());
        predict(stride * acceptedStride > 0 ? Math.min(stride / acceptedStride, 4) : 0);
        balance.relax(target, LOOSE, FINAL * tolerance);
        zone.survey(balance.factor());
        acceleration.restart();
        Progress progress = new Progress();
        boolean jumped = false;
        for (boolean balanced = true; ; balanced = balance.relax(target, LOOSE, FINAL * tolerance)) {
            effort.spend();
            if (equilibrium.runsAway(target instanceof Target.Factor)) {
                return Attempt.COLLAPSED;
            }
            double error = image(target);
            double norm = Math.sqrt(Vectors.dot(residual, residual, 0, zone.cells.size()));
            boolean widened = zone.watchNewcomers(balance.factor());
            if (error < tolerance && balanced && !widened) {
                if (finish(target)) {
                    this.stride = jumped ? 0 : stride;
                    return jumped ? Attempt.JUMPED : Attempt.CONVERGED;
                }
                acceleration.restart();
            } else if (!progress.stalled(norm, grown, travel)) {
                acceleration.advance(x, y, residual, norm, zone.cells.size());
                jumped |= progress.ranAway(accumulated) && !(target instanceof Target.Growth);
                if (jumped && resolve == Resolve.STABLE_ONLY) {
                    return Attempt.UNSTABLE;
                }
            } else if (resolve == Resolve.PUSH_THROUGH && Double.isFinite(error + grown)) {
                killing.conclude(y);
                killing.accept(y);
                zone.watchNewcomers(balance.factor());
                predict(0);
                acceleration.restart();
                progress = new Progress();
                jumped = true;
            } else {
                return Attempt.STALLED;
            }
            apply();
        }
    }

    private void predict(double ratio) {
        accumulated = 0;
        for (int k = 0; k < zone.cells.size(); k++) {
            int cell = zone.cells.get(k);
            x[k] = killing.accepted[cell] + ratio * trend[k];
            accumulated += volumes[cell] * killing.accepted[cell];
        }
        apply();
    }

    /** Hands the stiffness of x to the equilibrium: {@code k + (1 - k) exp(-x)}. Damage never falls. */
    private void apply() {
        travel = 0;
        for (int k = 0; k < zone.cells.size(); k++) {
            int cell = zone.cells.get(k);
            x[k] = x[k] > killing.accepted[cell] ? x[k] : killing.accepted[cell];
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
        if (target instanceof Target.Growth amount) {
            growth.linearise(amount, balance.factor());
        }
        System.arraycopy(x, 0, y, 0, zone.cells.size());
        double startFactor = balance.factor();
        double goal = tolerance / 5;
        double change = Double.POSITIVE_INFINITY;
        for (int sweep = 0; sweep < MOST_SWEEPS && change >= goal; sweep++) {
            double damping = sweep < UNDAMPED_SWEEPS ? 1 : 0.5;
            killing.spread(y);
            change = killing.step(y, damping);
            if (target instanceof Target.Growth amount) {
                double shift = growth.correct(amount, balance.factor(), y, damping);
                balance.setFactor(balance.factor() + shift);
                change = Math.max(change, 2 * Math.abs(shift / amount.scale()));
            }
            goal = sweep == 0 ? Math.max(goal, SETTLE * change) : goal;
        }
        double error = change >= goal ? change : 0;
        if (target instanceof Target.Growth amount) {
            error = Math.max(error, 2 * Math.abs((balance.factor() - startFactor) / amount.scale()));
        }
        return Math.max(error, weigh());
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
                grown += volumes[cell] * (y[k] - killing.accepted[cell]);
            }
        }
        return largest;
    }

    /** Puts the body in equilibrium with y, and tells whether the step stands: no cell outside the zone is loading. */
    private boolean finish(Target target) {
        killing.conclude(y);
        boolean widened = zone.watchNewcomers(balance.factor());
        System.arraycopy(y, 0, x, 0, zone.cells.size());
        apply();
        boolean balanced = balance.relax(target, 0, FINAL * tolerance);
        return !zone.survey(balance.factor()) && balanced && !widened;
    }

    @Override
    public double factor() {
        return balance.factor();
    }

    @Override
    public void accept() {
        for (int k = 0; k < zone.cells.size(); k++) {
            trend[k] = y[k] - killing.accepted[zone.cells.get(k)];
        }
        killing.accept(y);
        acceptedFactor = balance.factor();
        acceptedStride = stride;
        equilibrium.markStable();
    }

    @Override
    public void reject() {
        balance.setFactor(acceptedFactor);
        zone.watchNewcomers(acceptedFactor);
        predict(0);
        equilibrium.relax(acceptedFactor, 0, FINAL * tolerance);
    }

    /** At a load factor and the accepted damage, the largest ratio of a cell's drive to that at which it damages. */
    public double utilisation(double factor) {
        equilibrium.relax(factor, 0, FINAL * tolerance);
        double[] u = equilibrium.displacement(factor);
        double largest = 0;
        for (int cell = 0; cell < volumes.length; cell++) {
            largest = Math.max(largest, zone.driveOf(cell, u, largest) / killing.leastDrive(cell));
        }
        return largest;
    }

    @Override
    public double[] killed() {
        return killing.accepted.clone();
    }

    @Override
    public void save(Map<String, double[]> arrays) {
        int size = zone.cells.size();
        double[] rows = new double[4 * size];
        for (int k = 0; k < size; k++) {
            int cell = zone.cells.get(k);
            rows[k] = cell;
            rows[size + k] = killing.accepted[cell];
            rows[2 * size + k] = killing.threshold[cell];
            rows[3 * size + k] = trend[k];
        }
        arrays.put("damage.zone", rows);
        arrays.put("damage.stride", new double[] {acceptedStride});
    }

    @Override
    public void restore(SolverState state, double factor, double strideScale) {
        double[] rows = state.get("damage.zone");
        int size = rows.length / 4;
        for (int k = 0; k < size; k++) {
            zone.add((int) rows[k]);
            killing.set((int) rows[k], rows[size + k], rows[2 * size + k]);
            applied[k] = rows[size + k];
            trend[k] = rows[3 * size + k];
        }
        acceptedFactor = factor;
        acceptedStride = strideScale * state.get("damage.stride")[0];
        balance.setFactor(factor);
        zone.watchNewcomers(factor);
        equilibrium.markStable();
    }
}

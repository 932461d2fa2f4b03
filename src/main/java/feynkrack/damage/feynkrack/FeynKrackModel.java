package feynkrack.damage.feynkrack;

import feynkrack.damage.Staggering;
import feynkrack.damage.Target;
import feynkrack.damage.nonlocal.Averaging;
import feynkrack.damage.nonlocal.Neighbourhoods;
import feynkrack.fem.Body;
import feynkrack.fem.Equilibrium;
import feynkrack.parallel.Workers;
import feynkrack.solution.SolverState;
import java.util.Map;

/** The FeynKrack model, whose iterate is the averaged killing integral. */
public final class FeynKrackModel extends Staggering {
    /** Sweeps at frozen strain end when their change has fallen to this share of the first. */
    private static final double SETTLED = 0.1;

    private static final int MOST_SWEEPS = 80;
    private static final int UNDAMPED_SWEEPS = 12;

    private final Killing killing;
    private final GrowthConstraint growth;

    /** Starts with the given strength and damage in each cell. */
    public FeynKrackModel(
            Body body,
            Equilibrium equilibrium,
            Neighbourhoods neighbourhoods,
            double[] strength,
            double[] initial,
            Workers workers) {
        super(body, equilibrium, strength, workers);
        double[] volumes = body.cells().volumes();
        killing = new Killing(body, strength, accepted, zone, new Averaging(neighbourhoods, volumes, workers));
        growth = new GrowthConstraint(zone, killing, volumes);
        for (int cell = 0; cell < initial.length; cell++) {
            if (initial[cell] > 0) {
                zone.add(cell);
                killing.set(cell, killedBy(initial[cell]), 1);
            }
        }
    }

    @Override
    protected double settle(Target target, double[] y) {
        if (target instanceof Target.Growth amount) {
            growth.linearise(amount, balance.factor());
        }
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
            goal = sweep == 0 ? Math.max(goal, SETTLED * change) : goal;
        }
        double error = change >= goal ? change : 0;
        return target instanceof Target.Growth amount
                ? Math.max(error, 2 * Math.abs((balance.factor() - startFactor) / amount.scale()))
                : error;
    }

    @Override
    protected void conclude(double[] y) {
        killing.conclude(y);
    }

    @Override
    protected void remember(double[] y) {
        killing.accept(y);
    }

    @Override
    protected void extrapolate(double ratio) {
        // The iterate is the model's only variable.
    }

    /** At a load factor and the accepted damage, the largest ratio of a cell's drive to that at which it damages. */
    public double utilisation(double factor) {
        relaxAt(factor);
        double[] u = equilibrium.displacement(factor);
        double largest = 0;
        for (int cell = 0; cell < accepted.length; cell++) {
            largest = Math.max(largest, zone.driveOf(cell, u, largest) / killing.leastDrive(cell));
        }
        return largest;
    }

    @Override
    public void save(Map<String, double[]> arrays) {
        int size = zone.cells.size();
        double[] rows = new double[4 * size];
        for (int k = 0; k < size; k++) {
            int cell = zone.cells.get(k);
            rows[k] = cell;
            rows[size + k] = accepted[cell];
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
            trend[k] = rows[3 * size + k];
        }
        resume(factor, strideScale * state.get("damage.stride")[0]);
    }
}

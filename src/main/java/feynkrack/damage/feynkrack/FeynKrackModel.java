package feynkrack.damage.feynkrack;

import feynkrack.damage.DamageModel;
import feynkrack.damage.LoadFactor;
import feynkrack.damage.ProcessZone;
import feynkrack.damage.Target;
import feynkrack.fem.Body;
import feynkrack.solution.SolverState;

/** The FeynKrack model: bonds are killed by a local law, and the killing is averaged over a neighbourhood. */
final class FeynKrackModel implements DamageModel {
    /** Sweeps at frozen strain end when their change has fallen to this fraction of the first. */
    private static final double SETTLED = 0.1;

    private static final int MOST_SWEEPS = 80;
    private static final int UNDAMPED_SWEEPS = 12;

    private final double tolerance;
    private final AveragedKilling killing;
    private final GrowthConstraint growth;

    FeynKrackModel(Body body, ProcessZone zone, AveragedKilling killing) {
        this.killing = killing;
        tolerance = body.spec().solver().tolerance();
        growth = new GrowthConstraint(zone, killing, body.cells().volumes());
    }

    @Override
    public void precrack(int cell, double damage) {
        killing.set(cell, DamageModel.killingOf(damage), 1);
    }

    @Override
    public double killing(int cell) {
        return killing.accepted(cell);
    }

    @Override
    public double damagingOverstress(int cell) {
        return killing.damagingOverstress(cell);
    }

    @Override
    public double settle(Target target, LoadFactor factor, double[] y) {
        if (target instanceof Target.Growth amount) {
            growth.linearise(amount, factor.value());
        }
        double startFactor = factor.value();
        double goal = tolerance / 5;
        double change = Double.POSITIVE_INFINITY;
        for (int sweep = 0; sweep < MOST_SWEEPS && change >= goal; sweep++) {
            double damping = sweep < UNDAMPED_SWEEPS ? 1 : 0.5;
            killing.spread(y);
            change = killing.step(y, damping);
            if (target instanceof Target.Growth amount) {
                double shift = growth.correct(amount, factor.value(), y, damping);
                factor.set(factor.value() + shift);
                change = Math.max(change, 2 * Math.abs(shift / amount.scale()));
            }
            goal = sweep == 0 ? Math.max(goal, SETTLED * change) : goal;
        }
        double error = change >= goal ? change : 0;
        return target instanceof Target.Growth amount
                ? Math.max(error, 2 * Math.abs((factor.value() - startFactor) / amount.scale()))
                : error;
    }

    @Override
    public void conclude(double[] y) {
        killing.conclude(y);
    }

    @Override
    public void accept(double[] y) {
        killing.accept(y);
    }

    @Override
    public void save(SolverState state) {
        killing.save(state, "feynkrack");
    }

    @Override
    public void restore(SolverState state) {
        killing.restore(state, "feynkrack");
    }
}

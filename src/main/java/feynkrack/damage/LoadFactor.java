package feynkrack.damage;

import feynkrack.equilibrium.Equilibrium;

/** The load factor that a target asks for, with the body in equilibrium at a given stiffness. */
public final class LoadFactor {
    private static final int MOST_CORRECTIONS = 20;

    private final Equilibrium equilibrium;
    private double factor;

    public LoadFactor(Equilibrium equilibrium) {
        this.equilibrium = equilibrium;
    }

    /** As {@link Equilibrium#relax}. A target of growth leaves the factor as it is. */
    public boolean relax(Target target, double reduction, double accuracy) {
        aim(target);
        for (int k = 0; k < MOST_CORRECTIONS && Double.isFinite(factor); k++) {
            boolean met = equilibrium.relax(factor, reduction, accuracy);
            double before = factor;
            aim(target);
            if (equilibrium.isLinear() || reduction > 0 || Math.abs(factor - before) <= accuracy * Math.abs(factor)) {
                return met && Double.isFinite(factor);
            }
        }
        return false;
    }

    /** Sets the factor from the target and the present stiffness, without solving. */
    public void aim(Target target) {
        if (target instanceof Target.GivenFactor given) {
            factor = given.value();
        } else if (target instanceof Target.Reading reading) {
            factor = equilibrium.factorFor(reading.gauge(), reading.value());
        }
    }

    public double value() {
        return factor;
    }

    public void set(double value) {
        factor = value;
    }
}

package feynkrack.solution;

/**
 * A converged step: one row of the curve.
 *
 * @param gauges in the order of the case's gauges
 * @param reactions in the order of {@link Solver#reactionNames()}
 * @param jump whether the body passed through an unstable jump on the way here
 */
public record Step(
        int index,
        double factor,
        double displacement,
        double force,
        double[] gauges,
        double[] reactions,
        double externalWork,
        double elasticEnergy,
        double dissipatedEnergy,
        int iterations,
        boolean jump) {}

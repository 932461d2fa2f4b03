package feynkrack.stepping;

import feynkrack.damage.Target;
import feynkrack.equilibrium.Equilibrium;
import feynkrack.fem.dofs.Functional;
import feynkrack.spec.Loading;
import org.jspecify.annotations.Nullable;

/**
 * The positions that a case asks for: values of the load factor, or of a gauge.
 *
 * @param gauge the controlling gauge, if it is not the factor that is prescribed
 */
record LoadPath(Loading loading, @Nullable Functional gauge) {
    /** The position of each step, from step 0. */
    double[] values() {
        double scale = gauge == null ? 1 : loading.target();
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

    Target target(double position) {
        return gauge == null ? new Target.GivenFactor(position) : new Target.Reading(gauge, position);
    }

    /** The load factor at a position and the present stiffness. */
    double factor(Equilibrium equilibrium, double position) {
        return gauge == null ? position : equilibrium.factorFor(gauge, position);
    }

    double position(Measurement state) {
        return gauge == null ? state.factor() : gauge.of(state.u());
    }
}

package feynkrack.stepping;

import feynkrack.damage.DamageModel;
import feynkrack.fem.Body;
import feynkrack.fem.Equilibrium;

/** A body under test, as the drivers see it. */
record Specimen(Body body, Equilibrium equilibrium, DamageModel model, Instruments instruments, Trace trace) {
    Measurement measure(double factor) {
        return Measurement.of(body, equilibrium, factor);
    }

    /** The point of the curve at a load factor and the present stiffness. */
    Point point(double factor) {
        Measurement state = measure(factor);
        return new Point(instruments.displacement(state), instruments.force(state));
    }
}

package feynkrack.stepping;

import feynkrack.fem.Body;
import feynkrack.fem.Equilibrium;
import feynkrack.fracture.FractureModel;

/** A body under test, as the drivers see it. */
record Specimen(Body body, Equilibrium equilibrium, FractureModel model, Instruments instruments, Trace trace) {
    Measurement measure(double factor) {
        return Measurement.of(body, equilibrium, factor);
    }

    /** The point of the curve at a load factor and the present stiffness. */
    Point point(double factor) {
        Measurement state = measure(factor);
        return new Point(instruments.displacement(state), instruments.force(state));
    }
}

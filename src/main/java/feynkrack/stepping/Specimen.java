package feynkrack.stepping;

import feynkrack.damage.StaggeredSolver;
import feynkrack.equilibrium.Equilibrium;
import feynkrack.fem.Body;

/** A body under test, as its load control sees it. */
record Specimen(Body body, Equilibrium equilibrium, StaggeredSolver damage, Instruments instruments, CurveSoFar curve) {
    Measurement measure(double factor) {
        return Measurement.of(body, equilibrium, factor);
    }

    /** The point of the curve at a load factor and the present stiffness. */
    CurvePoint point(double factor) {
        Measurement state = measure(factor);
        return new CurvePoint(instruments.displacement(state), instruments.force(state));
    }
}

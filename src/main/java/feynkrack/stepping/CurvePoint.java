package feynkrack.stepping;

import feynkrack.solution.SolverState;

/** A point of the curve, or a move along it. */
record CurvePoint(double displacement, double force) {
    static final CurvePoint ZERO = new CurvePoint(0, 0);

    static CurvePoint restore(SolverState state, String name) {
        return new CurvePoint(state.number(name + ".displacement"), state.number(name + ".force"));
    }

    void save(SolverState state, String name) {
        state.put(name + ".displacement", displacement);
        state.put(name + ".force", force);
    }

    CurvePoint minus(CurvePoint other) {
        return new CurvePoint(displacement - other.displacement, force - other.force);
    }

    CurvePoint times(double scale) {
        return new CurvePoint(scale * displacement, scale * force);
    }

    /** The larger size in each coordinate. */
    CurvePoint widened(CurvePoint other) {
        return new CurvePoint(
                Math.max(Math.abs(displacement), Math.abs(other.displacement)),
                Math.max(Math.abs(force), Math.abs(other.force)));
    }

    /** The length of this move on a chart whose axes run to the given extent. */
    double lengthOn(CurvePoint extent) {
        return Math.hypot(
                displacement == 0 ? 0 : displacement / extent.displacement, force == 0 ? 0 : force / extent.force);
    }
}

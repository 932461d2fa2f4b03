package feynkrack.stepping;

import feynkrack.solution.SolverState;

/** The curve so far, as much of it as choosing a step and stopping need. */
final class CurveSoFar {
    /** How far, as a fraction of the chart, the curve may leave its course in a step that could hold the peak. */
    static final double BEND_NEAR_PEAK = 0.004;

    private static final double BEND = 0.02;

    private CurvePoint last = CurvePoint.ZERO;
    private CurvePoint move = CurvePoint.ZERO;
    private CurvePoint extent = CurvePoint.ZERO;

    void add(CurvePoint next) {
        move = next.minus(last);
        extent = extent.widened(next);
        last = next;
    }

    CurvePoint last() {
        return last;
    }

    /** From the row before the last to the last. */
    CurvePoint move() {
        return move;
    }

    double peak() {
        return extent.force();
    }

    /** Whether no earlier row had a larger displacement. */
    boolean atFurthest() {
        return Math.abs(last.displacement()) >= extent.displacement();
    }

    /** The length of a move on the chart that also holds the next point. */
    double length(CurvePoint change, CurvePoint next) {
        return change.lengthOn(extent.widened(next));
    }

    /**
     * How far the next point is from where it was expected, over what is allowed. A concave curve stays below its
     * straight continuation, so a step that passes this test hides no peak higher than the allowance.
     */
    double bend(CurvePoint expectedMove, CurvePoint next) {
        double expected = Math.abs(last.force() + expectedMove.force());
        boolean rising = Math.abs(next.force()) - Math.abs(last.force()) > 0.6 * Math.abs(expectedMove.force());
        double allowed = expected > peak() && !rising ? BEND_NEAR_PEAK : BEND;
        return length(next.minus(last).minus(expectedMove), next) / allowed;
    }

    void save(SolverState state) {
        last.save(state, "curve.last");
        move.save(state, "curve.move");
        extent.save(state, "curve.extent");
    }

    void restore(SolverState state) {
        last = CurvePoint.restore(state, "curve.last");
        move = CurvePoint.restore(state, "curve.move");
        extent = CurvePoint.restore(state, "curve.extent");
    }
}

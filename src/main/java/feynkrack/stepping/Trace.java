package feynkrack.stepping;

import feynkrack.solution.SolverState;
import java.util.Map;

/** The curve so far, as much of it as choosing a step and stopping need. */
final class Trace {
    /** How far, as a share of the chart, the curve may leave its course in a step that could hold the peak. */
    private static final double BEND_NEAR_PEAK = 0.004;

    private static final double BEND = 0.02;

    private Point last = Point.ZERO;
    private Point move = Point.ZERO;
    private Point extent = Point.ZERO;

    void add(Point next) {
        move = next.minus(last);
        extent = extent.widened(next);
        last = next;
    }

    Point last() {
        return last;
    }

    /** From the row before the last to the last. */
    Point move() {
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
    double length(Point change, Point next) {
        return change.lengthOn(extent.widened(next));
    }

    /**
     * How far the next point is from where it was expected, over what is allowed. A concave curve stays below its
     * straight continuation, so a step that passes this test hides no peak higher than the allowance.
     */
    double bend(Point expectedMove, Point next) {
        double expected = Math.abs(last.force() + expectedMove.force());
        boolean rising = Math.abs(next.force()) - Math.abs(last.force()) > 0.6 * Math.abs(expectedMove.force());
        double allowed = expected > peak() && !rising ? BEND_NEAR_PEAK : BEND;
        return length(next.minus(last).minus(expectedMove), next) / allowed;
    }

    void save(Map<String, double[]> arrays) {
        arrays.put("trace", new double[] {
            last.displacement(), last.force(), move.displacement(), move.force(), extent.displacement(), extent.force()
        });
    }

    void restore(SolverState state) {
        double[] saved = state.get("trace");
        last = new Point(saved[0], saved[1]);
        move = new Point(saved[2], saved[3]);
        extent = new Point(saved[4], saved[5]);
    }
}

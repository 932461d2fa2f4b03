package feynkrack.stepping;

/** A point of the curve, or a move along it. */
record Point(double displacement, double force) {
    static final Point ZERO = new Point(0, 0);

    Point minus(Point other) {
        return new Point(displacement - other.displacement, force - other.force);
    }

    Point times(double scale) {
        return new Point(scale * displacement, scale * force);
    }

    /** The larger size in each coordinate. */
    Point widened(Point other) {
        return new Point(
                Math.max(Math.abs(displacement), Math.abs(other.displacement)),
                Math.max(Math.abs(force), Math.abs(other.force)));
    }

    /** The length of this move on a chart whose axes run to the given extent. */
    double lengthOn(Point extent) {
        return Math.hypot(
                displacement == 0 ? 0 : displacement / extent.displacement, force == 0 ? 0 : force / extent.force);
    }
}

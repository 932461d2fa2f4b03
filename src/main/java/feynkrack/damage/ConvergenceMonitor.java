package feynkrack.damage;

/** Watches a step's iteration, to tell a converging one from a running crack and from one that has stalled. */
final class ConvergenceMonitor {
    private static final int PATIENCE = 60;
    /** A jump keeps the residual this much above its lowest, for this many iterations in a row. */
    private static final double SURGE = 1.2;

    private static final int SURGE_ITERATIONS = 4;
    /** It brings at least these shares of the step's damage and of all damage so far. */
    private static final double SHARE_OF_STEP = 0.25;

    private static final double SHARE_OF_ALL = 0.03;

    private double bestSinceGrowth = Double.POSITIVE_INFINITY;
    private double mostGrowth;
    private int idle;

    private double lowest = Double.POSITIVE_INFINITY;
    private double lastGrowth;
    private double surgeTravel;
    private int surge;

    /**
     * Notes an iteration.
     *
     * @param growth {@code sum V (y - y0)}, the damage that it adds to the accepted state
     * @param travel {@code sum V |x - x'|}, how far it is from the iteration before
     */
    boolean stalled(double norm, double growth, double travel) {
        surge = norm > SURGE * lowest ? surge + 1 : 0;
        surgeTravel = surge > 1 ? surgeTravel + travel : 0;
        lastGrowth = growth;
        lowest = Math.min(lowest, norm);
        idle++;
        if (growth > 1.02 * mostGrowth || norm < 0.7 * bestSinceGrowth) {
            mostGrowth = Math.max(mostGrowth, growth);
            bestSinceGrowth = norm;
            idle = 0;
        }
        return idle > PATIENCE || !Double.isFinite(norm + growth);
    }

    /** Whether no iteration noted so far had a lower norm. */
    boolean isLowest(double norm) {
        return norm <= lowest;
    }

    /** Whether damage is feeding on itself: the more there is, the faster it grows, with the load held still. */
    boolean ranAway(double accumulated) {
        return surge >= SURGE_ITERATIONS
                && surgeTravel > Math.max(SHARE_OF_STEP * lastGrowth, SHARE_OF_ALL * accumulated);
    }
}

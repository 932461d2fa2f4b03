package feynkrack.damage;

/** Watches a step's iteration, to tell a converging one from a running crack and from one that has stalled. */
final class Progress {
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
    private double growthAtLowest;
    private double lastGrowth;
    private int surge;

    /** Notes an iteration's residual norm and the damage that it has added to the accepted state. */
    boolean stalled(double norm, double growth) {
        surge = norm > SURGE * lowest && growth > lastGrowth ? surge + 1 : 0;
        lastGrowth = growth;
        if (norm < lowest) {
            lowest = norm;
            growthAtLowest = growth;
        }
        idle++;
        if (growth > 1.02 * mostGrowth || norm < 0.7 * bestSinceGrowth) {
            mostGrowth = Math.max(mostGrowth, growth);
            bestSinceGrowth = norm;
            idle = 0;
        }
        return idle > PATIENCE || !Double.isFinite(norm + growth);
    }

    /** Whether damage is feeding on itself: the more there is, the faster it grows, with the load held still. */
    boolean ranAway(double accumulated) {
        double gained = lastGrowth - growthAtLowest;
        return surge >= SURGE_ITERATIONS && gained > SHARE_OF_STEP * lastGrowth && gained > SHARE_OF_ALL * accumulated;
    }
}

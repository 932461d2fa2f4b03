package feynkrack.damage;

/** Tells an iteration that is getting somewhere, by converging or by following a running crack, from a stalled one. */
final class Progress {
    private static final int PATIENCE = 60;

    private double leastError = Double.POSITIVE_INFINITY;
    private double mostGrowth;
    private int idle;

    /** Notes an iteration's error and the damage that it has added to the accepted state. */
    boolean stalled(double error, double growth) {
        idle++;
        if (growth > 1.02 * mostGrowth) {
            mostGrowth = growth;
            leastError = error;
            idle = 0;
        } else if (error < 0.7 * leastError) {
            leastError = error;
            idle = 0;
        }
        return idle > PATIENCE || !Double.isFinite(error + growth);
    }
}

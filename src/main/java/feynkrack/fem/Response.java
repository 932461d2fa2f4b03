package feynkrack.fem;

/** The displacement under one load pattern, as far as it has been solved for. */
final class Response {
    final LoadPattern load;
    /** Current in the zone; outside it, as of the last extension. */
    final double[] u;
    /** {@code f - K u}, which is zero outside the zone. */
    final double[] residual;
    /** u at the last extension. */
    final double[] extended;
    /** Whether u has changed since then. */
    boolean moved;
    /** {@code u K u} in the cells that changed last: the scale on which the residual is judged. */
    double energy;
    /** The residual that round-off alone would leave. */
    double noise;

    Response(LoadPattern load) {
        this.load = load;
        u = load.displacement().clone();
        residual = new double[u.length];
        extended = new double[u.length];
    }

    /** The squared residual below which a solve to the given relative accuracy is done. */
    double floor(double accuracy) {
        return accuracy * accuracy * energy + noise;
    }
}

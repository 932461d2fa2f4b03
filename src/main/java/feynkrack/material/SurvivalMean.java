package feynkrack.material;

/** How the survival of a cell, {@code phi = exp(-y)}, follows from the killing integrals H around it. */
public enum SurvivalMean {
    /** {@code y = sum w H}. The weights apply to H. */
    GEOMETRIC {
        @Override
        public double rise(double linear) {
            return linear;
        }

        @Override
        public double slope(double y) {
            return 1;
        }
    },

    /** {@code 1 / phi = sum w exp(H)}, for bonds in series. The weights apply to {@code exp(H)}. */
    HARMONIC {
        @Override
        public double rise(double linear) {
            return linear == 0 ? 0 : Math.log(1 + linear);
        }

        @Override
        public double slope(double y) {
            return Math.exp(-y);
        }
    };

    /** {@code y - y0}, given its first-order value: the increase of the weighted sum times the {@link #slope} at y0. */
    public abstract double rise(double linear);

    /** The derivative of y with respect to that sum. */
    public abstract double slope(double y);
}

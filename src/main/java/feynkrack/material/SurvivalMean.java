package feynkrack.material;

/** How the survival of a cell, {@code phi = exp(-y)}, follows from the killing integrals H around it. */
public enum SurvivalMean {
    /** {@code y = sum w H}. The weights apply to H. */
    GEOMETRIC {
        @Override
        public double killing(double y0, double increase) {
            return y0 + increase;
        }

        @Override
        public double slope(double y) {
            return 1;
        }
    },

    /** {@code 1 / phi = sum w exp(H)}, for bonds in series. The weights apply to {@code exp(H)}. */
    HARMONIC {
        @Override
        public double killing(double y0, double increase) {
            return increase == 0 ? y0 : y0 + Math.log(1 + increase * Math.exp(-y0));
        }

        @Override
        public double slope(double y) {
            return Math.exp(-y);
        }
    };

    /** y, after the weighted sum has increased from the value that gave y0. */
    public abstract double killing(double y0, double increase);

    /** The derivative of y with respect to that sum. */
    public abstract double slope(double y);
}

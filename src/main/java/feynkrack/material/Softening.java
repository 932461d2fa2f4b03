package feynkrack.material;

/** Stress over strength against {@code X = opening ft / Gf}. Each curve starts at 1 and has an area of 1. */
public enum Softening {
    /** Close to Hordijk's curve, but with no end, at which a bar would snap back. */
    CONCRETE {
        @Override
        public double at(double x) {
            return 0.6 * Math.exp(-x / 0.55) + 0.4 * Math.exp(-x / 1.675);
        }
    },
    EXPONENTIAL {
        @Override
        public double at(double x) {
            return Math.exp(-x);
        }
    };

    public abstract double at(double x);

    /** The X at which the stress has fallen to s. Newton's method rises to it from 0, since the curves are convex. */
    double inverse(double s) {
        double x = 0;
        for (double step = 1; step > 1e-9; x += step) {
            step = (at(x) - s) * 1e-6 / (at(x - 1e-6) - at(x));
        }
        return x;
    }
}

package feynkrack.tools.study.comparison;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * Richardson's extrapolation of f = f0 + C h^p through three meshes of any ratios, with Roache's grid convergence
 * index 1.25 |f0 - f1| as the error of the finest mesh's value f1.
 *
 * @param value f0; NaN, like the others, unless the trend is {@link Trend#MONOTONE}
 */
public record Extrapolation(Trend trend, double value, double error, double order) {
    /** Below this order the limit is a guess. */
    private static final double LOWEST_ORDER = 0.3;

    /** A higher order than the cells can have is chance, and would understate the error. */
    private static final double HIGHEST_ORDER = 2;

    private static final double SAFETY = 1.25;

    public enum Trend {
        MONOTONE("monotone"),
        OSCILLATING("not monotone: no extrapolation"),
        DIVERGING("the changes do not shrink: no extrapolation"),
        UNEVEN("h/r is too large or too uneven: no extrapolation"),
        TOO_FEW("needs three cell sizes"),
        TOO_FEW_RADII("needs three radii");

        final String words;

        Trend(String words) {
            this.words = words;
        }

        public boolean tried() {
            return this != TOO_FEW && this != TOO_FEW_RADII;
        }

        public String words() {
            return words;
        }
    }

    /** From the first three sizes, in ascending order, and their values. */
    static Extrapolation of(double[] h, double[] f) {
        if (h.length < 3 || !Double.isFinite(f[0] + f[1] + f[2])) {
            return none(Trend.TOO_FEW);
        }
        double fine = f[1] - f[0];
        double coarse = f[2] - f[1];
        if (fine * coarse <= 0) {
            return none(Trend.OSCILLATING);
        }
        UnivariateFunction excess =
                p -> (Math.pow(h[2] / h[1], p) - 1) / (1 - Math.pow(h[0] / h[1], p)) - coarse / fine;
        if (excess.value(LOWEST_ORDER) > 0) {
            return none(Trend.DIVERGING);
        }
        double order = excess.value(HIGHEST_ORDER) <= 0
                ? HIGHEST_ORDER
                : new BrentSolver(1e-12).solve(200, excess, LOWEST_ORDER, HIGHEST_ORDER);
        double rest = fine / (Math.pow(h[1] / h[0], order) - 1);
        return new Extrapolation(Trend.MONOTONE, f[0] - rest, SAFETY * Math.abs(rest), order);
    }

    static Extrapolation none(Trend trend) {
        return new Extrapolation(trend, Double.NaN, Double.NaN, Double.NaN);
    }
}

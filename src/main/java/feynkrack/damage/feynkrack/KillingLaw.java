package feynkrack.damage.feynkrack;

import feynkrack.spec.Model;

/**
 * How the killing integral H grows with {@code z = seq / strength}. Both laws add {@code g0 strength (P(z) - P(z0))}
 * once z passes a threshold z0, which starts at 1, so that threshold is all the history a cell needs.
 */
enum KillingLaw {
    /** {@code P = z (z - 1)}, and the threshold is the largest z so far. */
    SECANT,
    /** {@code P = (z - 1)^2 / 2}, and the threshold is z at the last step. */
    INCREMENTAL;

    static KillingLaw of(Model model) {
        return model.law() == Model.Law.SECANT ? SECANT : INCREMENTAL;
    }

    /** {@code P(z) - P(threshold)}. */
    double increase(double z, double threshold) {
        return (z - threshold) * (this == SECANT ? z + threshold - 1 : (z + threshold) / 2 - 1);
    }

    /** {@code P'(z)}. */
    double slope(double z) {
        return this == SECANT ? 2 * z - 1 : z - 1;
    }

    double nextThreshold(double z, double threshold) {
        return Math.max(z, this == SECANT ? threshold : 1);
    }
}

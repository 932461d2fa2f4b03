package feynkrack.damage.phasefield;

import feynkrack.spec.Material;
import feynkrack.spec.Model;

/** The share of stiffness that is left: {@code w = (1 - d)^2 / ((1 - d)^2 + m d (1 + p d))}. */
record Degradation(double m, double p) {
    /** {@code m = 3 / (8 Fc) = 3 E Gc / (4 l strength^2)}, at which damage starts when the stress is the strength. */
    static Degradation of(Model model, Material material, double strength) {
        double m = 3 * material.young() * material.fractureEnergy() / (4 * model.length() * strength * strength);
        return new Degradation(m, model.shape());
    }

    double value(double d) {
        return (1 - d) * (1 - d) / denominator(d);
    }

    double slope(double d) {
        double q = denominator(d);
        return -m * (1 - d) * (1 + (2 * p + 1) * d) / (q * q);
    }

    double curvature(double d) {
        double q = denominator(d);
        double rise = m * (1 + 2 * p * d) - 2 * (1 - d);
        return 2 * m * ((1 - d) * (1 + (2 * p + 1) * d) * rise - (p - (2 * p + 1) * d) * q) / (q * q * q);
    }

    /** The d at which a share w is left. */
    double inverse(double w) {
        double b = m * w + 2 * (1 - w);
        return Math.min(1, 2 * (1 - w) / (b + Math.sqrt(m * w * (m * w + 4 * (1 - w) * (1 + p)))));
    }

    private double denominator(double d) {
        return (1 - d) * (1 - d) + m * d * (1 + p * d);
    }
}

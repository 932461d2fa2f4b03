package feynkrack.damage.phasefield;

import feynkrack.spec.Material;
import feynkrack.spec.PhaseFieldParameters;

/** The integrity: {@code w = (1 - d)^2 / ((1 - d)^2 + m d (1 + p d))}. */
record Degradation(double m, double p) {
    /** {@code m = 3 / (8 Fc) = 3 E Gc / (4 l strength^2)}, at which damage starts when the stress is the strength. */
    static Degradation of(PhaseFieldParameters parameters, Material material, double strength) {
        double length = parameters.length().orElseThrow();
        double m = 3 * material.young() * parameters.fractureEnergy(material) / (4 * length * strength * strength);
        return new Degradation(m, parameters.shape());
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

    /** The d at which an integrity w is left. */
    double inverse(double w) {
        double b = m * w + 2 * (1 - w);
        return Math.min(1, 2 * (1 - w) / (b + Math.sqrt(m * w * (m * w + 4 * (1 - w) * (1 + p)))));
    }

    private double denominator(double d) {
        return (1 - d) * (1 - d) + m * d * (1 + p * d);
    }
}

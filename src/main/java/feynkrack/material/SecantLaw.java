package feynkrack.material;

import feynkrack.text.Figures;
import java.util.List;

/**
 * {@code H = g0 strength z (z - 1)} at the largest z so far: the form in the notebooks of the paper's authors.
 *
 * @param g0 the killing rate, in 1/stress
 */
public record SecantLaw(double g0) implements KillingLaw, KillingIntegral {
    @Override
    public KillingIntegral integral(Elasticity elasticity, double strength, double radius, Weighting weighting) {
        return this;
    }

    @Override
    public double increase(double z, double threshold, double strength) {
        return g0 * strength * ((z - threshold) * (z + threshold - 1));
    }

    @Override
    public double slope(double z, double strength) {
        return g0 * strength * (2 * z - 1);
    }

    @Override
    public double peakStress(Elasticity elasticity, double strength) {
        double z = Math.max(1, (1 + Math.sqrt(1 + 16 / (g0 * strength))) / 4);
        return UniformTension.stress(this, elasticity, strength, z);
    }

    @Override
    public List<String> doubts(double strength) {
        return doubts(g0, strength);
    }

    static List<String> doubts(double g0, double strength) {
        double rate = g0 * strength;
        return rate >= 1e-3 && rate <= 1e3
                ? List.of()
                : List.of("g0 times strength is " + Figures.number(rate) + ", where concrete and rock have 0.1 to"
                        + " 10. Are the units mixed? g0 is in 1/stress: 0.145 per MPa is 1.45e-7 per Pa.");
    }
}

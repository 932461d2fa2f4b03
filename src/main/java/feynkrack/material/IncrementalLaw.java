package feynkrack.material;

import java.util.List;

/**
 * {@code dH = g0 strength <z - 1> <dz>}: the paper's rate equation, integrated exactly over each step.
 *
 * @param g0 the killing rate, in 1/stress
 */
public record IncrementalLaw(double g0) implements KillingLaw, KillingIntegral {
    @Override
    public KillingIntegral integral(Elasticity elasticity, double strength, double radius, Weighting weighting) {
        return this;
    }

    @Override
    public double increase(double z, double threshold, double strength) {
        return g0 * strength * ((z - threshold) * ((z + threshold) / 2 - 1));
    }

    @Override
    public double slope(double z, double strength) {
        return g0 * strength * (z - 1);
    }

    @Override
    public boolean killsOnReloading() {
        return true;
    }

    @Override
    public double peakStress(Elasticity elasticity, double strength) {
        return UniformTension.stress(this, elasticity, strength, (1 + Math.sqrt(1 + 8 / (g0 * strength))) / 2);
    }

    @Override
    public List<String> doubts(double strength) {
        return SecantLaw.doubts(g0, strength);
    }
}

package feynkrack.material;

/** A bar that damages uniformly under uniaxial stress and one of the paper's laws. */
final class UniformTension {
    private UniformTension() {}

    /** The stress {@code strength / c z exp(-H(z) / 2)}, where c is the equivalent stress of a unit uniaxial stress. */
    static double stress(KillingIntegral integral, Elasticity elasticity, double strength, double z) {
        double c = new TensileEnergy(elasticity).effective(CellStrain.uniform(elasticity.uniaxialStrain()), 0);
        return strength / c * z * Math.exp(-integral.increase(z, 1, strength) / 2);
    }
}

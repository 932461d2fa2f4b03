package feynkrack.material;

/** A bar that damages uniformly under uniaxial stress. */
public final class UniformTension {
    private UniformTension() {}

    /**
     * The peak stress, {@code strength / c max_z z exp(-H(z) / 2)}, where c is the equivalent stress of a unit uniaxial
     * stress.
     */
    public static double peakStress(KillingLaw law, Elasticity elasticity, double strength, double radius) {
        double z = law.peakOverstress(strength);
        double killing = law.integral(elasticity, strength, radius).increase(z, 1, strength);
        double c = law.equivalentStress(elasticity, strength)
                .effective(CellStrain.uniform(elasticity.uniaxialStrain()), 0);
        return strength / c * z * Math.exp(-killing / 2);
    }
}

package feynkrack.material;

import java.util.List;

/**
 * How stress kills the bonds of one material. A law holds its own parameters. All the materials of a case follow the
 * same kind of law.
 */
public interface KillingLaw {
    /** The stress that, over the strength, is the overstress z. */
    default EquivalentStress equivalentStress(Elasticity elasticity, double strength) {
        return new TensileEnergy(elasticity);
    }

    /** The killing integral of the material, when it is averaged over a radius. */
    KillingIntegral integral(Elasticity elasticity, double strength, double radius);

    /** The z at which a bar that damages uniformly carries the most, where {@code z exp(-H(z) / 2)} peaks. */
    double peakOverstress(double strength);

    /** What looks like a mistake in the parameters, each in a sentence or two. */
    List<String> doubts(double strength);
}

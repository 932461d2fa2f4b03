package feynkrack.damage.feynkrack;

import feynkrack.spec.Material;
import feynkrack.spec.Model;

/** The closed form of a bar that damages uniformly under uniaxial stress. */
public final class UniformTension {
    private UniformTension() {}

    /**
     * The peak stress, {@code strength / c max_z z exp(-H(z) / 2)}, where c is the equivalent stress of a unit
     * uniaxial stress. It is infinite for an elastic material, and the strength itself under the phase field.
     */
    public static double peakStress(Model model, Material material, int dimension) {
        if (!material.damages() || model.type() == Model.Type.PHASE_FIELD) {
            return material.strength();
        }
        double rate = material.g0() * material.strength();
        KillingLaw law = KillingLaw.of(model);
        // At the peak, rate z P'(z) = 2.
        double z = law == KillingLaw.SECANT
                ? Math.max(1, (1 + Math.sqrt(1 + 16 / rate)) / 4)
                : (1 + Math.sqrt(1 + 8 / rate)) / 2;
        double stress = material.strength() * z * Math.exp(-rate * law.increase(z, 1) / 2);
        return stress / unitEquivalentStress(model, material.poisson(), dimension);
    }

    /** With E = 1, the strain is {@code axial} along the bar and {@code lateral} across it. */
    private static double unitEquivalentStress(Model model, double nu, int dimension) {
        boolean planeStrain = model.plane() == Model.Plane.STRAIN;
        double axial = planeStrain ? 1 - nu * nu : 1;
        double lateral = planeStrain ? -nu * (1 + nu) : -nu;
        double lambda = nu / (1 + nu) / (model.plane() == Model.Plane.STRESS ? 1 - nu : 1 - 2 * nu);
        double trace = axial + (dimension - 1) * lateral;
        double stretched = Math.max(lateral, 0);
        return Math.sqrt(lambda * trace * trace + (axial * axial + (dimension - 1) * stretched * stretched) / (1 + nu));
    }
}

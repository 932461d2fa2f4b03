package feynkrack.api;

import feynkrack.error.InputException;
import feynkrack.spec.Material;
import java.util.OptionalDouble;

/** What the case gives a cell's material, for a {@link CustomLaw}. */
public final class MaterialProperties {
    private final Material material;
    private final double strength;
    private final double radius;
    private final OptionalDouble g0;
    private final OptionalDouble fractureEnergy;

    MaterialProperties(
            Material material, double strength, double radius, OptionalDouble g0, OptionalDouble fractureEnergy) {
        this.material = material;
        this.strength = strength;
        this.radius = radius;
        this.g0 = g0;
        this.fractureEnergy = fractureEnergy;
    }

    /** The name of the material's table. */
    public String group() {
        return material.group();
    }

    public double young() {
        return material.young();
    }

    public double poisson() {
        return material.poisson();
    }

    /** The cell's own, if strength scatters. */
    public double strength() {
        return strength;
    }

    /** That of the average. */
    public double radius() {
        return radius;
    }

    /** Throws an {@link InputException} if the material gives none. */
    public double g0() {
        return given(g0, "g0");
    }

    /** Throws an {@link InputException} if the material gives none. */
    public double fractureEnergy() {
        return given(fractureEnergy, "fracture_energy");
    }

    private static double given(OptionalDouble value, String key) {
        if (value.isEmpty()) {
            throw new InputException("it asks for " + key + ", which that material lacks. Add it to the case.");
        }
        return value.getAsDouble();
    }
}

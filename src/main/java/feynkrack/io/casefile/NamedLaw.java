package feynkrack.io.casefile;

import feynkrack.material.CohesiveLaw;
import feynkrack.material.IncrementalLaw;
import feynkrack.material.KillingLaw;
import feynkrack.material.SecantLaw;
import feynkrack.material.Softening;
import feynkrack.text.Figures;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;

/**
 * A killing law as a case file gives it.
 *
 * @param name the value of model.law
 * @param key what a material that damages needs besides its strength; a word, since {@link Key} lists these laws
 * @param needsRadius whether the radius is a property of the material, which the solver cannot choose
 */
record NamedLaw(String name, String key, boolean needsRadius, Function<Table, KillingLaw> reader) {
    static final List<NamedLaw> ALL = List.of(
            new NamedLaw("secant", "g0", true, material -> new SecantLaw(material.number(Key.G0))),
            new NamedLaw("incremental", "g0", true, material -> new IncrementalLaw(material.number(Key.G0))),
            new NamedLaw("cohesive", "fracture_energy", false, NamedLaw::cohesive));

    private static KillingLaw cohesive(Table material) {
        OptionalDouble crushing = material.optional(Key.COMPRESSIVE_STRENGTH);
        if (crushing.isPresent() && crushing.getAsDouble() < 2 * material.number(Key.STRENGTH)) {
            throw material.originOf(Key.COMPRESSIVE_STRENGTH)
                    .error("compressive_strength is " + Figures.number(crushing.getAsDouble())
                            + " but must be at least twice the strength, which is the tensile one; concrete has about ten"
                            + " times. Give both in the same unit.");
        }
        return new CohesiveLaw(
                material.number(Key.FRACTURE_ENERGY), crushing, material.choice(Key.SOFTENING, Softening.values()));
    }

    static List<String> names() {
        return ALL.stream().map(NamedLaw::name).toList();
    }

    static NamedLaw of(String name) {
        return ALL.stream().filter(law -> law.name.equals(name)).findFirst().orElseThrow();
    }
}

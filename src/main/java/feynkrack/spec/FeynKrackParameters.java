package feynkrack.spec;

import feynkrack.material.Hypothesis;
import feynkrack.material.KillingLaw;
import feynkrack.material.UniformTension;
import feynkrack.text.Figures;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;

/**
 * The FeynKrack model.
 *
 * @param length the radius over which damage is averaged
 * @param lawName as the case gives it
 * @param laws by the group of each material that damages
 */
public record FeynKrackParameters(
        OptionalDouble length, Weighting weighting, String lawName, Map<String, KillingLaw> laws)
        implements DamageParameters {
    /** The kernel of the average. */
    public enum Weighting {
        GAUSSIAN,
        UNIFORM
    }

    public KillingLaw law(Material material) {
        return Objects.requireNonNull(laws.get(material.group()));
    }

    @Override
    public String lengthKey() {
        return "model.radius";
    }

    @Override
    public String describe() {
        return lawName + " law, " + weighting.name().toLowerCase(Locale.ROOT) + " kernel of radius "
                + Figures.brief(length.orElseThrow());
    }

    @Override
    public List<String> doubts(Material material) {
        return law(material).doubts(material.strength());
    }

    @Override
    public double peakStress(Material material, Hypothesis hypothesis) {
        return UniformTension.peakStress(
                law(material), material.elasticity(hypothesis), material.strength(), length.orElseThrow());
    }
}

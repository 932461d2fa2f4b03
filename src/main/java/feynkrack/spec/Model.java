package feynkrack.spec;

import feynkrack.material.Hypothesis;
import org.jspecify.annotations.Nullable;

/**
 * The [model] table.
 *
 * @param hypothesis from {@code plane}, which 2D needs and 3D refuses
 * @param thickness in 2D, that of each material that gives none; refused in 3D
 * @param closure whether closed cracks carry compression; default false
 */
public record Model(
        Origin origin, Hypothesis hypothesis, @Nullable Double thickness, boolean closure, DamageParameters damage) {
    public Model with(DamageParameters other) {
        return new Model(origin, hypothesis, thickness, closure, other);
    }

    /** The length that sets the width of a damage band; 0 where nothing damages, or until a radius is chosen. */
    public double internalLength() {
        return damage.length().orElse(0);
    }
}

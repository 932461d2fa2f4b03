package feynkrack.spec;

import org.jspecify.annotations.Nullable;

/**
 * The [model] table.
 *
 * @param type default feynkrack
 * @param plane needed in 2D, refused in 3D
 * @param thickness needed in 2D, refused in 3D
 * @param radius needed where a material damages under the FeynKrack model; otherwise 0 if not given
 * @param closure whether closed cracks carry compression; default false
 * @param length the phase field's length l; 0 if not given
 * @param shape the phase field's parameter p; default 1
 */
public record Model(
        Origin origin,
        Type type,
        @Nullable Plane plane,
        @Nullable Double thickness,
        double radius,
        Law law,
        Kernel kernel,
        boolean closure,
        double length,
        double shape) {
    /** "feynkrack" or "phase-field". */
    public enum Type {
        FEYNKRACK,
        PHASE_FIELD
    }

    public enum Plane {
        STRESS,
        STRAIN
    }

    public enum Law {
        SECANT,
        INCREMENTAL
    }

    public enum Kernel {
        GAUSSIAN,
        UNIFORM
    }

    /** The length that sets the width of a damage band: the radius, or the phase field's length. */
    public double internalLength() {
        return type == Type.PHASE_FIELD ? length : radius;
    }
}

package feynkrack.spec;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A [boundary.GROUP] table. Values hold at load factor 1.
 *
 * @param displacement ux, uy, uz, where given
 * @param force fx, fy, fz: the total, spread evenly over the group
 * @param traction tx, ty, tz: force over area
 * @param pressure force over area, positive into the body; 0 if not given
 * @param constant whether the values hold from step 0 on instead of following the load factor; default false
 * @param platen the axis along which the group's nodes move as one
 */
public record Boundary(
        Origin origin,
        String group,
        Map<Axis, Double> displacement,
        Map<Axis, Double> force,
        Map<Axis, Double> traction,
        double pressure,
        boolean constant,
        @Nullable Axis platen) {}

package feynkrack.spec;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A [group.NAME] table: what meets all of its conditions.
 *
 * @param of the group within which to select; null for the whole mesh
 * @param dimension that of the group {@code of}, or without one, of what is selected
 * @param near a position, whose nearest node is taken; empty if not given
 */
public record Selection(
        Origin origin,
        String name,
        @Nullable String of,
        @Nullable Integer dimension,
        Map<Axis, Range> ranges,
        List<Double> near) {

    /** A range of a coordinate with both its ends, which are equal for a single value. */
    public record Range(double low, double high) {
        /** How far a coordinate is outside it. */
        public double gap(double coordinate) {
            return Math.max(0, Math.max(low - coordinate, coordinate - high));
        }
    }
}

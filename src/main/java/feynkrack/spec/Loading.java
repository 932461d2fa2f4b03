package feynkrack.spec;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The [loading] table.
 *
 * @param path corners of the history of the load factor, or of the gauge's fraction of its target; default 0, 1
 * @param steps one count for each leg of the path; under growth control their sum is the most to take
 * @param control default factor
 * @param gauge the gauge that controls or stops the run; default the first, if there is one
 * @param target under gauge control, the gauge's value where the path is 1; otherwise 0
 * @param automatic whether the solver adds steps where the curve bends; default false
 * @param stopBelow stop when the force has fallen to this fraction of the peak; 0 for never
 * @param stopAt stop when the gauge reaches this value
 */
public record Loading(
        Origin origin,
        List<Double> path,
        List<Integer> steps,
        Control control,
        @Nullable String gauge,
        double target,
        boolean automatic,
        double stopBelow,
        @Nullable Double stopAt) {
    public enum Control {
        FACTOR,
        GAUGE,
        GROWTH
    }
}

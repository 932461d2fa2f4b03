package feynkrack.tools.validation;

import feynkrack.post.crack.Crack;
import feynkrack.post.curve.Curve;
import feynkrack.solution.Step;
import java.nio.file.Path;
import java.util.List;

/**
 * A completed run.
 *
 * @param crack that of the last step
 * @param damagedSize the area or volume of the cells that have lost half their stiffness by then
 */
record CompletedRun(Path results, List<Step> steps, Crack crack, int cells, double damagedSize) {
    Curve againstDisplacement() {
        return Curve.forceAgainst(Step::displacement, steps);
    }

    /** The force against the first gauge. */
    Curve againstGauge() {
        return Curve.forceAgainst(step -> step.gauges()[0], steps);
    }

    double peak() {
        return againstDisplacement().peak();
    }

    Step last() {
        return steps.get(steps.size() - 1);
    }

    /** The mean width of the damaged band. */
    double bandWidth() {
        return damagedSize / crack.size();
    }
}

package feynkrack.stepping;

import feynkrack.damage.IterationBudget;
import feynkrack.solution.SolverState;
import java.util.Map;

/** Decides where each row of the curve after step 0 lies, and takes the specimen there. */
interface Driver {
    boolean hasNext();

    /** Solves and accepts everything up to the next row, and tells whether there was a jump on the way. */
    boolean next(IterationBudget effort);

    /** From 0 to 1. */
    double progress();

    /** Whether the driver ran out of steps before it reached its end. */
    boolean exhausted();

    void save(Map<String, double[]> arrays);

    /**
     * Goes on from a saved state, and returns what the strides that were saved are multiplied by.
     *
     * @param loadScale the scaled loads over those with which it was saved
     */
    double restore(SolverState state, double loadScale);
}

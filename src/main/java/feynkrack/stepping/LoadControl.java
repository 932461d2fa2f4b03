package feynkrack.stepping;

import feynkrack.damage.IterationBudget;
import feynkrack.damage.Target;
import feynkrack.solution.SolverState;

/** Decides where each row of the curve after step 0 lies, and takes the specimen there. */
interface LoadControl {
    /** Where step 0 lies. */
    default Target start() {
        return new Target.Factor(0);
    }

    boolean hasNext();

    /** Solves and accepts everything up to the next row, and tells whether there was a jump on the way. */
    boolean next(IterationBudget budget);

    /** From 0 to 1. */
    double progress();

    /** Whether the control ran out of steps before it reached its end. */
    boolean exhausted();

    void save(SolverState state);

    /**
     * Goes on from a saved state, and returns what the increments that were saved are multiplied by.
     *
     * @param loadScale the scaled loads over those with which it was saved
     */
    double restore(SolverState state, double loadScale);
}

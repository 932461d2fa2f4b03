package feynkrack.run;

import feynkrack.solution.Fields;
import feynkrack.solution.SolverState;
import feynkrack.solution.Step;
import org.jspecify.annotations.Nullable;

/**
 * What the solver's thread hands over after a step.
 *
 * @param state null unless checkpoints are kept
 * @param last whether no step follows
 */
public record Solved(
        Step step, Fields fields, @Nullable SolverState state, int factorizations, double progress, boolean last) {}

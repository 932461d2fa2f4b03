package feynkrack.damage;

import feynkrack.solution.SolverState;
import java.util.Map;

/** A damage model that solves a step together with the body's equilibrium. Its history changes when a step is accepted, or within a jump. */
public interface DamageModel {
    /** The share of its stiffness that a broken cell keeps, so that the matrix stays regular. */
    double RESIDUAL_STIFFNESS = 1e-6;

    /**
     * Tries a step from the accepted state. If it is solved, the equilibrium holds its stiffness and displacement.
     * {@link #accept} or {@link #reject} follows.
     *
     * @param stride the signed size of the step in whatever controls it, for extrapolating from the last one
     */
    StepStatus solve(Target target, double stride, JumpPolicy resolve, IterationBudget effort);

    /** The load factor of the step just solved. */
    double factor();

    void accept();

    void reject();

    /** A copy of {@code -ln(1 - damage)} for each cell, as accepted. */
    double[] killed();

    /** Adds copies of the accepted state, under names that no other part uses. */
    void save(Map<String, double[]> arrays);

    /**
     * Takes up a saved state, after the equilibrium has, and watches its cells again.
     *
     * @param strideScale what the saved stride is multiplied by, since the loads may have been scaled
     */
    void restore(SolverState state, double factor, double strideScale);
}

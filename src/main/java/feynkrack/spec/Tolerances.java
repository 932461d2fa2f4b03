package feynkrack.spec;

/**
 * The [solver] table.
 *
 * @param tolerance the largest change in the model's damage variable that counts as converged; free of units
 * @param maxIterations the most iterations spent on one step, its cuts and jumps included
 */
public record Tolerances(double tolerance, int maxIterations) {
    public static final Tolerances DEFAULT = new Tolerances(1e-3, 20_000);
}

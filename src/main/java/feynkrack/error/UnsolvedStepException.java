package feynkrack.error;

/** A step has no equilibrium that the solver can find (exit status 3). Earlier steps stand. */
public final class UnsolvedStepException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public UnsolvedStepException(String message) {
        super(message);
    }
}

package feynkrack.linalg;

/** A pivot was not positive, or was lost in the round-off of its diagonal entry. */
public final class NotPositiveDefinite extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int unknown;

    public NotPositiveDefinite(int unknown) {
        super("The matrix is not positive definite at unknown " + unknown);
        this.unknown = unknown;
    }

    /** The first unknown whose pivot failed. */
    public int unknown() {
        return unknown;
    }
}

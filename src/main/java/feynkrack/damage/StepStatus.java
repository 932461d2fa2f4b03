package feynkrack.damage;

/** How a try at a step ended. */
public enum StepStatus {
    CONVERGED,
    /** Converged, after an unstable jump. */
    JUMPED,
    /** Given up at the start of a jump, as the caller asked. */
    UNSTABLE,
    /** The iteration stopped making progress; a smaller step may do. */
    STALLED,
    /** The body cannot carry the forces on it. */
    COLLAPSED;

    public boolean solved() {
        return this == CONVERGED || this == JUMPED;
    }
}

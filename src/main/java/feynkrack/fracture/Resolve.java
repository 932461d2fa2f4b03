package feynkrack.fracture;

/** How hard a model is to try at a step. */
public enum Resolve {
    /** Give up as soon as the body turns out to be unstable. */
    STABLE_ONLY,
    /** Follow a jump, but give up if the iteration stalls. */
    FOLLOW_JUMPS,
    /** The step cannot be cut further: where the iteration stalls, the damage reached so far becomes history. */
    PUSH_THROUGH
}

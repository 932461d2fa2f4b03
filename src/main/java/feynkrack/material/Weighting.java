package feynkrack.material;

/** The kernel of the average over a radius r. */
public enum Weighting {
    /** {@code exp(-d^2 / (2 (r/3)^2))}. */
    GAUSSIAN,
    UNIFORM;

    /** The weight at a distance d within the radius, given as {@code (d / r)^2}. */
    public double at(double squared) {
        return this == GAUSSIAN ? Math.exp(-4.5 * squared) : 1;
    }
}

package feynkrack.material;

/**
 * The killing integral H of a cell as a function of its overstress z. It grows once z passes a threshold, which starts
 * at 1 and is all the history that a cell needs. Each method takes the cell's own strength, since that may scatter.
 */
public interface KillingIntegral {
    /** {@code H(z) - H(threshold)}. */
    double increase(double z, double threshold, double strength);

    /** {@code dH / dz}. */
    double slope(double z, double strength);

    /** Whether the threshold is z at the last step, so that reloading kills anew, and not the largest z so far. */
    default boolean killsOnReloading() {
        return false;
    }
}

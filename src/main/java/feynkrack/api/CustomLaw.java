package feynkrack.api;

/**
 * A killing law of a program's own, for {@link Simulation#law} or {@link Simulation#lawInSeries}. It is called from
 * several threads, and must give the same value for the same arguments.
 */
@FunctionalInterface
public interface CustomLaw {
    /**
     * The killing integral H of a cell whose largest overstress so far is z, which is at least 1. It must be 0 at
     * z = 1, be finite, and never decrease.
     */
    double killing(double z, MaterialProperties material);
}

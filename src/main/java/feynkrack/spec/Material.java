package feynkrack.spec;

/**
 * A [material.GROUP] table.
 *
 * @param strength infinite for an elastic material
 * @param g0 the killing rate, in 1/stress; 0 if not given
 * @param fractureEnergy the phase field's Gc; 0 if not given
 * @param density mass over volume, for self-weight; 0 if not given
 */
public record Material(
        Origin origin,
        String group,
        double young,
        double poisson,
        double strength,
        double g0,
        double fractureEnergy,
        double density) {
    public boolean damages() {
        return Double.isFinite(strength);
    }
}

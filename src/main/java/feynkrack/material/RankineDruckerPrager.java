package feynkrack.material;

/**
 * The cohesive law's equivalent stress, {@code max(max p, (ft / fc) (0.12 sum p + mises) / 0.88)}, over the principal
 * values p of the intact stress at the cell's mean strain. The one out of the plane counts too.
 *
 * @param strengthRatio ft / fc; 0 for a material that does not crush
 */
public record RankineDruckerPrager(Elasticity elasticity, double strengthRatio) implements EquivalentStress {
    /** Makes the strength in equal biaxial compression 1.16 fc, as Kupfer, Hilsdorf and Rüsch (1969) measured. */
    private static final double FRICTION = 0.12;

    @Override
    public double effective(CellStrain strain, double floor) {
        double[] eps = strain.mean();
        double[] p = strain.stresses;
        double dilation = elasticity.lambda() * (eps[0] + eps[1] + eps[2]);
        PrincipalValues.of(eps, elasticity.hypothesis().dimension(), p);
        p[0] = dilation + 2 * elasticity.mu() * p[0];
        p[1] = dilation + 2 * elasticity.mu() * p[1];
        p[2] = elasticity.hypothesis() == Hypothesis.PLANE_STRESS ? 0 : dilation + 2 * elasticity.mu() * p[2];
        double largest = p[0] > p[1] ? p[0] : p[1];
        largest = PrincipalValues.positive(p[2] > largest ? p[2] : largest);
        return strengthRatio > 0 ? Math.max(largest, strengthRatio * druckerPrager(p)) : largest;
    }

    @Override
    public double survivalExponent() {
        return 1;
    }

    /** The uniaxial compression that is as close to crushing as three principal stresses. */
    static double druckerPrager(double[] p) {
        double squares = (p[0] - p[1]) * (p[0] - p[1]) + (p[1] - p[2]) * (p[1] - p[2]) + (p[2] - p[0]) * (p[2] - p[0]);
        return (FRICTION * (p[0] + p[1] + p[2]) + Math.sqrt(squares / 2)) / (1 - FRICTION);
    }
}

package feynkrack.material;

/**
 * The paper's equivalent stress, {@code seq = sqrt(phi E (lambda <tr eps>^2 + 2 mu sum <eps_i>^2))}, with the bracket
 * averaged over the cell. In 2D the two in-plane principal strains count.
 */
public record TensileEnergy(Elasticity elasticity) implements EquivalentStress {
    @Override
    public double effective(CellStrain strain, double floor) {
        double young = elasticity.young();
        double twoMu = 2 * elasticity.mu();
        int dimension = elasticity.hypothesis().dimension();
        double energy = 0;
        for (int p = 0; p < strain.points(); p++) {
            double[] eps = strain.at(p);
            double dilation = PrincipalValues.positive(eps[0] + eps[1] + eps[2]);
            double volumetric = elasticity.lambda() * dilation * dilation;
            double squares = Tensors.contract(eps, eps);
            // Principal values are dear in 3D, and the sum of all their squares is a bound.
            if (dimension == 2 || strain.points() > 1 || young * (volumetric + twoMu * squares) >= floor * floor) {
                squares = PrincipalValues.positiveSquares(eps, dimension, strain.principal);
            }
            energy += strain.fraction(p) * (volumetric + twoMu * squares);
        }
        return energy > 0 ? Math.sqrt(young * energy) : 0;
    }

    @Override
    public double survivalExponent() {
        return 0.5;
    }
}

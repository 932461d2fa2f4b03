package feynkrack.material;

/**
 * Hooke's law for an isotropic material. In 2D it relates the in-plane components of {@linkplain Tensors tensors}.
 *
 * @param lambda in plane stress, {@code E nu / (1 - nu^2)}
 */
public record Elasticity(Hypothesis hypothesis, double young, double poisson, double lambda, double mu) {
    public static Elasticity of(Hypothesis hypothesis, double young, double nu) {
        double lambda = young * nu / (1 + nu) / (hypothesis == Hypothesis.PLANE_STRESS ? 1 - nu : 1 - 2 * nu);
        return new Elasticity(hypothesis, young, nu, lambda, young / (2 * (1 + nu)));
    }

    /** {@code sigma = lambda tr(eps) I + 2 mu eps}. */
    public void stress(double[] strain, double[] out) {
        double dilation = lambda * (strain[0] + strain[1] + strain[2]);
        double twoMu = 2 * mu;
        out[0] = twoMu * strain[0] + dilation;
        out[1] = twoMu * strain[1] + dilation;
        out[2] = hypothesis == Hypothesis.SOLID ? twoMu * strain[2] + dilation : 0;
        out[3] = twoMu * strain[3];
        out[4] = twoMu * strain[4];
        out[5] = twoMu * strain[5];
    }

    /** Adds {@code scale C} to a 6 x 6 matrix T for which {@code sigma_i = sum_j T_ij eps_j}, shear strains counted twice. */
    public void addTangent(double scale, double[] out, int offset) {
        int d = hypothesis.dimension();
        for (int i = 0; i < d; i++) {
            for (int j = 0; j < d; j++) {
                out[offset + 6 * i + j] += scale * (lambda + (i == j ? 2 * mu : 0));
                out[offset + 7 * Tensors.component(i, j)] += i < j ? scale * mu : 0;
            }
        }
    }

    /** In plane stress, sets {@code eps_zz = -nu / (1 - nu) (eps_xx + eps_yy)}. */
    public void completeStrain(double[] strain) {
        if (hypothesis == Hypothesis.PLANE_STRESS) {
            strain[2] = -lambda / (2 * mu) * (strain[0] + strain[1]);
        }
    }

    /** In plane strain, sets {@code sigma_zz = nu (sigma_xx + sigma_yy)}. */
    public void completeStress(double[] stress) {
        if (hypothesis == Hypothesis.PLANE_STRAIN) {
            stress[2] = poisson * (stress[0] + stress[1]);
        }
    }

    /** The strain under a stress of 1 along x, with no other stress in the plane of a 2D body. */
    public double[] uniaxialStrain() {
        boolean held = hypothesis == Hypothesis.PLANE_STRAIN;
        double axial = (held ? 1 - poisson * poisson : 1) / young;
        double lateral = -poisson * (held ? 1 + poisson : 1) / young;
        return new double[] {axial, lateral, hypothesis == Hypothesis.SOLID ? lateral : 0, 0, 0, 0};
    }
}

package feynkrack.material;

import feynkrack.linalg.Vectors;
import java.util.Arrays;

/**
 * The part of the stress that an open crack releases, after the no-tension split of Freddi and Royer-Carfagni (2010).
 * The strain is an opening, which has no negative principal value, plus a rest whose stress has no positive one; the
 * released stress is {@code C : opening}. It is all the stress under all-round tension and none under compression.
 * One instance serves one thread.
 */
public final class NoTensionSplit {
    private final PrincipalAxes axes = new PrincipalAxes();
    private final double[] principal = new double[3];
    private final double[] closedStress = new double[3];

    private final double[] left = new double[6];
    private final double[] right = new double[6];
    /** A bit for each principal direction that is open. */
    private int open;

    public void released(Elasticity elasticity, double[] strain, double[] out) {
        split(elasticity, strain);
        elasticity.stress(strain, out);
        for (int i = 0; i < elasticity.hypothesis().dimension(); i++) {
            axes.dyad(i, i, left);
            Vectors.combine(1, out, -closedStress[i], left, out, 0, 6);
        }
    }

    /** Writes T (6 x 6) such that {@code d released_i = sum_j T_ij d strain_j}, shear strains counted twice. */
    public void tangent(Elasticity elasticity, double[] strain, double[] out, int offset) {
        split(elasticity, strain);
        int d = elasticity.hypothesis().dimension();
        double lambda = elasticity.lambda();
        double mu = elasticity.mu();
        double closedLambda = closedLambda(elasticity, Integer.bitCount(open));
        Arrays.fill(out, offset, offset + 36, 0);
        for (int i = 0; i < d; i++) {
            for (int j = 0; j < d; j++) {
                double stretch = i == j ? 2 * mu : 0;
                boolean opening = (open & (1 << i | 1 << j)) != 0;
                double closed = opening ? 0 : closedLambda + stretch;
                axes.dyad(i, i, left);
                axes.dyad(j, j, right);
                addOuter(lambda + stretch - closed, left, right, out, offset);
                if (i < j && opening) {
                    double gap = principal[i] - principal[j];
                    double shear = gap == 0 ? 0 : Math.min(2 * mu, (closedStress[i] - closedStress[j]) / gap);
                    axes.dyad(i, j, left);
                    addOuter(2 * (2 * mu - shear), left, left, out, offset);
                }
            }
        }
    }

    private void split(Elasticity elasticity, double[] strain) {
        axes.diagonalise(strain);
        for (int i = 0; i < 3; i++) {
            principal[i] = axes.value(i);
        }
        open = closedStress(elasticity, principal, closedStress);
    }

    /**
     * Opens the most stretched direction for as long as the closed ones would carry tension. Writes the principal
     * stresses that are left, and returns a bit for each open direction.
     */
    static int closedStress(Elasticity elasticity, double[] principalStrains, double[] out) {
        int d = elasticity.hypothesis().dimension();
        Arrays.fill(out, 0);
        int open = 0;
        double trace = principalStrains[0] + principalStrains[1] + principalStrains[2];
        for (int opened = 0; opened < d; opened++) {
            double lambda = closedLambda(elasticity, opened);
            int most = -1;
            for (int i = 0; i < d; i++) {
                if ((open & 1 << i) == 0) {
                    out[i] = lambda * trace + 2 * elasticity.mu() * principalStrains[i];
                    most = most < 0 || principalStrains[i] > principalStrains[most] ? i : most;
                }
            }
            if (out[most] <= 0) {
                break;
            }
            open |= 1 << most;
            out[most] = 0;
            trace -= principalStrains[most];
        }
        return open;
    }

    /** Lambda among the closed directions, when some others are free of stress. */
    private static double closedLambda(Elasticity elasticity, int opened) {
        double twoMu = 2 * elasticity.mu();
        return twoMu * elasticity.lambda() / (twoMu + opened * elasticity.lambda());
    }

    private static void addOuter(double scale, double[] a, double[] b, double[] out, int offset) {
        for (int i = 0; i < 6 && scale != 0; i++) {
            for (int j = 0; j < 6; j++) {
                out[offset + 6 * i + j] += scale * a[i] * b[j];
            }
        }
    }
}

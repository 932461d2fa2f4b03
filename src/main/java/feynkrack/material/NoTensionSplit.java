package feynkrack.material;

import feynkrack.linalg.Vectors;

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

    private final double[] dyad = new double[6];
    private final double[] closedAxes = new double[6];
    /** A bit for each principal direction that is open. */
    private int open;

    public void released(Elasticity elasticity, double[] strain, double[] out) {
        split(elasticity, strain);
        elasticity.stress(strain, out);
        for (int i = 0; i < elasticity.hypothesis().dimension(); i++) {
            axes.dyad(i, i, dyad);
            Vectors.combine(1, out, -closedStress[i], dyad, out, 0, 6);
        }
    }

    /** Writes the {@linkplain Tangents tangent} of the released stress: C, less the tangent of the stress that is left. */
    public void tangent(Elasticity elasticity, double[] strain, double[] out, int at) {
        split(elasticity, strain);
        int d = elasticity.hypothesis().dimension();
        for (int k = Tangents.size(d) - 1; k >= 0; k--) {
            out[at + k] = 0;
        }
        if (open != 0) {
            elasticity.addTangent(1, out, at);
            if (Integer.bitCount(open) < d) {
                subtractClosed(elasticity, d, out, at);
            }
        }
    }

    private void subtractClosed(Elasticity elasticity, int d, double[] out, int at) {
        double twoMu = 2 * elasticity.mu();
        double lambda = closedLambda(elasticity, Integer.bitCount(open));
        if (Integer.bitCount(open) == d - 1) {
            int closed = Integer.numberOfTrailingZeros(~open);
            axes.dyad(closed, closed, dyad);
            Tangents.addSquare(d, -lambda - twoMu, dyad, out, at);
        } else {
            int first = (Integer.numberOfTrailingZeros(open) + 1) % 3;
            axes.dyad(first, first, closedAxes);
            axes.dyad((first + 1) % 3, (first + 1) % 3, dyad);
            Tangents.addSquare(d, -twoMu, closedAxes, out, at);
            Tangents.addSquare(d, -twoMu, dyad, out, at);
            Vectors.combine(1, closedAxes, 1, dyad, closedAxes, 0, 6);
            Tangents.addSquare(d, -lambda, closedAxes, out, at);
        }
        subtractShear(twoMu, 0, 1, d, out, at);
        if (d == 3) {
            subtractShear(twoMu, 0, 2, d, out, at);
            subtractShear(twoMu, 1, 2, d, out, at);
        }
    }

    /** The stiffness against turning two principal directions into one another. */
    private void subtractShear(double twoMu, int i, int j, int d, double[] out, int at) {
        double gap = principal[i] - principal[j];
        double shear = (open & (1 << i | 1 << j)) == 0
                ? twoMu
                : gap == 0 ? 0 : Math.min(twoMu, (closedStress[i] - closedStress[j]) / gap);
        if (shear != 0) {
            axes.dyad(i, j, dyad);
            Tangents.addSquare(d, -2 * shear, dyad, out, at);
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
        out[2] = 0;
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
}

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
    private static final int[][] PAIRS = {{0, 0}, {1, 1}, {2, 2}, {0, 1}, {1, 2}, {0, 2}};

    private final double[][] tensor = new double[3][3];
    /** Row i is principal direction i. */
    private final double[][] directions = new double[3][3];

    private final double[] principal = new double[3];
    private final double[] closedStress = new double[3];
    private final boolean[] open = new boolean[3];
    private final double[] left = new double[6];
    private final double[] right = new double[6];
    private double closedLambda;

    public void released(Elasticity elasticity, double[] strain, double[] out) {
        split(elasticity, strain);
        elasticity.stress(strain, out);
        for (int i = 0; i < elasticity.hypothesis().dimension(); i++) {
            dyad(i, i, left);
            Vectors.combine(1, out, -closedStress[i], left, out, 0, 6);
        }
    }

    /** Writes T (6 x 6) such that {@code d released_i = sum_j T_ij d strain_j}, shear strains counted twice. */
    public void tangent(Elasticity elasticity, double[] strain, double[] out, int offset) {
        split(elasticity, strain);
        int d = elasticity.hypothesis().dimension();
        double lambda = elasticity.lambda();
        double mu = elasticity.mu();
        Arrays.fill(out, offset, offset + 36, 0);
        for (int i = 0; i < d; i++) {
            for (int j = 0; j < d; j++) {
                double stretch = i == j ? 2 * mu : 0;
                double closed = open[i] || open[j] ? 0 : closedLambda + stretch;
                dyad(i, i, left);
                dyad(j, j, right);
                addOuter(lambda + stretch - closed, left, right, out, offset);
                if (i < j && (open[i] || open[j])) {
                    double gap = principal[i] - principal[j];
                    double shear = gap == 0 ? 0 : Math.min(2 * mu, (closedStress[i] - closedStress[j]) / gap);
                    dyad(i, j, left);
                    addOuter(2 * (2 * mu - shear), left, left, out, offset);
                }
            }
        }
    }

    /** Opens the most stretched direction for as long as the closed ones would carry tension. */
    private void split(Elasticity elasticity, double[] strain) {
        diagonalise(strain);
        int d = elasticity.hypothesis().dimension();
        double lambda = elasticity.lambda();
        double twoMu = 2 * elasticity.mu();
        Arrays.fill(open, false);
        Arrays.fill(closedStress, 0);
        double trace = principal[0] + principal[1] + principal[2];
        for (int opened = 0; opened < d; opened++) {
            closedLambda = twoMu * lambda / (twoMu + opened * lambda);
            int most = -1;
            for (int i = 0; i < d; i++) {
                if (!open[i]) {
                    closedStress[i] = closedLambda * trace + twoMu * principal[i];
                    most = most < 0 || principal[i] > principal[most] ? i : most;
                }
            }
            if (closedStress[most] <= 0) {
                return;
            }
            open[most] = true;
            closedStress[most] = 0;
            trace -= principal[most];
        }
    }

    /** Cyclic Jacobi rotations; one is exact in 2D. */
    private void diagonalise(double[] strain) {
        for (int k = 0; k < 6; k++) {
            int i = PAIRS[k][0];
            int j = PAIRS[k][1];
            tensor[i][j] = strain[k];
            tensor[j][i] = strain[k];
            directions[i][j] = i == j ? 1 : 0;
            directions[j][i] = directions[i][j];
        }
        double negligible = 1e-28 * Tensors.contract(strain, strain);
        for (int k = 0, quiet = 0; quiet < 3 && k < 60; k++) {
            int i = PAIRS[3 + k % 3][0];
            int j = PAIRS[3 + k % 3][1];
            boolean turn = tensor[i][j] * tensor[i][j] > negligible;
            quiet = turn ? 0 : quiet + 1;
            if (turn) {
                rotate(i, j);
            }
        }
        for (int i = 0; i < 3; i++) {
            principal[i] = tensor[i][i];
        }
    }

    private void rotate(int i, int j) {
        double theta = (tensor[j][j] - tensor[i][i]) / (2 * tensor[i][j]);
        double t = Math.copySign(1, theta) / (Math.abs(theta) + Math.sqrt(theta * theta + 1));
        double c = 1 / Math.sqrt(t * t + 1);
        double s = t * c;
        int k = 3 - i - j;
        tensor[i][i] -= t * tensor[i][j];
        tensor[j][j] += t * tensor[i][j];
        tensor[i][j] = 0;
        tensor[j][i] = 0;
        tensor[i][k] = c * tensor[k][i] - s * tensor[k][j];
        tensor[j][k] = s * tensor[k][i] + c * tensor[k][j];
        tensor[k][i] = tensor[i][k];
        tensor[k][j] = tensor[j][k];
        for (int axis = 0; axis < 3; axis++) {
            double first = directions[i][axis];
            directions[i][axis] = c * first - s * directions[j][axis];
            directions[j][axis] = s * first + c * directions[j][axis];
        }
    }

    /** The symmetric part of {@code n_i n_j'}. */
    private void dyad(int i, int j, double[] out) {
        for (int k = 0; k < 6; k++) {
            int a = PAIRS[k][0];
            int b = PAIRS[k][1];
            out[k] = (directions[i][a] * directions[j][b] + directions[i][b] * directions[j][a]) / 2;
        }
    }

    private static void addOuter(double scale, double[] a, double[] b, double[] out, int offset) {
        for (int i = 0; i < 6 && scale != 0; i++) {
            for (int j = 0; j < 6; j++) {
                out[offset + 6 * i + j] += scale * a[i] * b[j];
            }
        }
    }
}

package feynkrack.material;

import feynkrack.linalg.Vector3;

/** The principal values and directions of one {@linkplain Tensors tensor} at a time, in no order. One instance serves one thread. */
public final class PrincipalAxes {
    private static final int[][] PAIRS = {{0, 0}, {1, 1}, {2, 2}, {0, 1}, {1, 2}, {0, 2}};

    private final double[][] tensor = new double[3][3];

    /** Row i is principal direction i. */
    private final double[][] directions = new double[3][3];

    public double value(int i) {
        return tensor[i][i];
    }

    public Vector3 direction(int i) {
        return Vector3.at(directions[i], 0);
    }

    /** Cyclic Jacobi rotations; one is exact in 2D. */
    public void diagonalise(double[] t) {
        for (int k = 0; k < 6; k++) {
            int i = PAIRS[k][0];
            int j = PAIRS[k][1];
            tensor[i][j] = t[k];
            tensor[j][i] = t[k];
            directions[i][j] = i == j ? 1 : 0;
            directions[j][i] = directions[i][j];
        }
        double negligible = 1e-28 * Tensors.contract(t, t);
        for (int k = 0, quiet = 0; quiet < 3 && k < 60; k++) {
            int i = PAIRS[3 + k % 3][0];
            int j = PAIRS[3 + k % 3][1];
            boolean turn = tensor[i][j] * tensor[i][j] > negligible;
            quiet = turn ? 0 : quiet + 1;
            if (turn) {
                rotate(i, j);
            }
        }
    }

    private void rotate(int i, int j) {
        double theta = (tensor[j][j] - tensor[i][i]) / (2 * tensor[i][j]);
        double tangent = Math.copySign(1, theta) / (Math.abs(theta) + Math.sqrt(theta * theta + 1));
        double c = 1 / Math.sqrt(tangent * tangent + 1);
        double s = tangent * c;
        int k = 3 - i - j;
        tensor[i][i] -= tangent * tensor[i][j];
        tensor[j][j] += tangent * tensor[i][j];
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
    void dyad(int i, int j, double[] out) {
        for (int k = 0; k < 6; k++) {
            int a = PAIRS[k][0];
            int b = PAIRS[k][1];
            out[k] = (directions[i][a] * directions[j][b] + directions[i][b] * directions[j][a]) / 2;
        }
    }
}

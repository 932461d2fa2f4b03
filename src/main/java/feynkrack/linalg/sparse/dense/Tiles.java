package feynkrack.linalg.sparse.dense;

/**
 * Substitution with four columns of L, stored as the triangle of their diagonal block and then the rows under it, four
 * numbers each. This is scalar code, because it already keeps up with the memory that it reads.
 */
public final class Tiles {
    /** Numbers in a triangle. They go by rows, with the diagonal inverted. */
    public static final int TRIANGLE = 10;

    private Tiles() {}

    /** y[j, j + 4) = T^-1 y[j, j + 4), for the triangle T at {@code t}. */
    public static void solve(double[] l, int t, double[] y, int j) {
        double y0 = y[j] * l[t];
        double y1 = (y[j + 1] - l[t + 1] * y0) * l[t + 2];
        double y2 = (y[j + 2] - l[t + 3] * y0 - l[t + 4] * y1) * l[t + 5];
        y[j + 3] = (y[j + 3] - l[t + 6] * y0 - l[t + 7] * y1 - l[t + 8] * y2) * l[t + 9];
        y[j] = y0;
        y[j + 1] = y1;
        y[j + 2] = y2;
    }

    /** y[j, j + 4) = T^-T y[j, j + 4). */
    public static void solveTransposed(double[] l, int t, double[] y, int j) {
        double y3 = y[j + 3] * l[t + 9];
        double y2 = (y[j + 2] - l[t + 8] * y3) * l[t + 5];
        double y1 = (y[j + 1] - l[t + 7] * y3 - l[t + 4] * y2) * l[t + 2];
        y[j] = (y[j] - l[t + 6] * y3 - l[t + 3] * y2 - l[t + 1] * y1) * l[t];
        y[j + 1] = y1;
        y[j + 2] = y2;
        y[j + 3] = y3;
    }

    /** y[from, to) -= R y[j, j + 4), for the rows R that start at {@code at}. */
    public static void subtract(double[] l, int at, double[] y, int j, int from, int to) {
        double y0 = y[j];
        double y1 = y[j + 1];
        double y2 = y[j + 2];
        double y3 = y[j + 3];
        int shift = at - 4 * from;
        for (int i = from; i < to; i++) {
            int row = shift + 4 * i;
            y[i] -= (l[row] * y0 + l[row + 1] * y1) + (l[row + 2] * y2 + l[row + 3] * y3);
        }
    }

    /** y[j, j + 4) -= R^T y[from, to), reading R from its end. */
    public static void subtractTransposed(double[] l, int at, double[] y, int j, int from, int to) {
        double s0 = 0, s1 = 0, s2 = 0, s3 = 0;
        int shift = at - 4 * from;
        for (int i = to - 1; i >= from; i--) {
            int row = shift + 4 * i;
            double value = y[i];
            s0 += l[row] * value;
            s1 += l[row + 1] * value;
            s2 += l[row + 2] * value;
            s3 += l[row + 3] * value;
        }
        PlainKernel.subtract(y, j, s0, s1, s2, s3);
    }

    /** X = X T^-T for the rows [from, to) of a strip's tile, which are also stored in L from {@code at} on. */
    public static void divide(double[] strips, int from, int to, int strip, double[] l, int t, int at) {
        double t00 = l[t], t10 = l[t + 1], t11 = l[t + 2], t20 = l[t + 3], t21 = l[t + 4];
        double t22 = l[t + 5], t30 = l[t + 6], t31 = l[t + 7], t32 = l[t + 8], t33 = l[t + 9];
        for (int i = from; i < to; i++) {
            double x0 = strips[i] * t00;
            double x1 = (strips[i + strip] - x0 * t10) * t11;
            double x2 = (strips[i + 2 * strip] - x0 * t20 - x1 * t21) * t22;
            double x3 = (strips[i + 3 * strip] - x0 * t30 - x1 * t31 - x2 * t32) * t33;
            strips[i] = x0;
            strips[i + strip] = x1;
            strips[i + 2 * strip] = x2;
            strips[i + 3 * strip] = x3;
            int row = at + 4 * (i - from);
            l[row] = x0;
            l[row + 1] = x1;
            l[row + 2] = x2;
            l[row + 3] = x3;
        }
    }
}

package feynkrack.linalg.sparse.dense;

/** The scalar kernel, blocked for registers. It avoids {@code Math.fma}, which is very slow where it is emulated. */
final class PlainKernel implements Kernel {
    static final PlainKernel INSTANCE = new PlainKernel();

    private PlainKernel() {}

    @Override
    public int strip() {
        return 4;
    }

    @Override
    public void subtractProduct(double[] strips, int a, int b, int depth, double[] c, int at, int stride, int columns) {
        double c00 = 0, c10 = 0, c20 = 0, c30 = 0;
        double c01 = 0, c11 = 0, c21 = 0, c31 = 0;
        double c02 = 0, c12 = 0, c22 = 0, c32 = 0;
        double c03 = 0, c13 = 0, c23 = 0, c33 = 0;
        for (int k = 0; k < 4 * depth; k += 4) {
            double a0 = strips[a + k];
            double a1 = strips[a + k + 1];
            double a2 = strips[a + k + 2];
            double a3 = strips[a + k + 3];
            double b0 = strips[b + k];
            c00 += a0 * b0;
            c10 += a1 * b0;
            c20 += a2 * b0;
            c30 += a3 * b0;
            double b1 = strips[b + k + 1];
            c01 += a0 * b1;
            c11 += a1 * b1;
            c21 += a2 * b1;
            c31 += a3 * b1;
            double b2 = strips[b + k + 2];
            c02 += a0 * b2;
            c12 += a1 * b2;
            c22 += a2 * b2;
            c32 += a3 * b2;
            double b3 = strips[b + k + 3];
            c03 += a0 * b3;
            c13 += a1 * b3;
            c23 += a2 * b3;
            c33 += a3 * b3;
        }
        subtract(c, at, c00, c10, c20, c30);
        subtract(c, columns > 1 ? at + stride : at, c01, c11, c21, c31);
        subtract(c, columns > 2 ? at + 2 * stride : at, c02, c12, c22, c32);
        subtract(c, columns > 3 ? at + 3 * stride : at, c03, c13, c23, c33);
    }

    static void subtract(double[] c, int at, double c0, double c1, double c2, double c3) {
        c[at] -= c0;
        c[at + 1] -= c1;
        c[at + 2] -= c2;
        c[at + 3] -= c3;
    }
}

package feynkrack.material;

/** Symmetric tensors as six components: XX YY ZZ XY YZ XZ. */
public final class Tensors {
    private static final int[][] COMPONENT = {{0, 3, 5}, {3, 1, 4}, {5, 4, 2}};

    private Tensors() {}

    /** Where the entry ij stands among the six. */
    public static int component(int i, int j) {
        return COMPONENT[i][j];
    }

    /** {@code a : b}. */
    public static double contract(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2] + 2 * (a[3] * b[3] + a[4] * b[4] + a[5] * b[5]);
    }
}

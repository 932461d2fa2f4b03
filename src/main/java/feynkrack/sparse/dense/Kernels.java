package feynkrack.sparse.dense;

import feynkrack.parallel.VectorModule;

/**
 * The inner loops of factorisation and substitution. All blocks are stored by columns. A strip is a block of
 * {@link #strip()} rows with no gap between its columns, and a tile is four columns of a strip.
 */
public interface Kernels {
    /** Columns in a tile. */
    int TILE = 4;

    /** Every strip height divides this. */
    int TALLEST_STRIP = 24;

    /** The kernels that need no optional module, and run well before they are fully compiled. */
    static Kernels plain() {
        return PlainKernels.INSTANCE;
    }

    /** The Vector API kernels where the module and the processor allow, and otherwise the plain ones. */
    static Kernels fastest() {
        return VectorModule.present() ? VectorKernels.ifSupported() : plain();
    }

    /** Rows in a strip: a multiple of four. */
    int strip();

    /**
     * C -= A B^T, where A is the strip at {@code a} and B the four rows of a strip at {@code b}, both {@code depth}
     * columns long. C starts at {@code at}. Where it has fewer than four columns, the other rows of B must be zero.
     */
    void subtractProduct(double[] strips, int a, int b, int depth, double[] c, int at, int stride, int columns);

    /** X = X T^-T for the tile X at {@code x}. T is a lower triangle, ten numbers by rows, its diagonal inverted. */
    void divide(double[] strips, int x, double[] triangles, int t);

    /** y[from, to) -= L y[x, x + 4), where row i of L's first column is {@code l[at + i]}. */
    void subtractColumns(double[] l, int at, int stride, double[] y, int x, int from, int to);

    /** y[x, x + 4) -= L^T y[from, to), with L as above. {@code lanes} is work space for 32 numbers. */
    void subtractDots(double[] l, int at, int stride, double[] y, int x, int from, int to, double[] lanes);
}

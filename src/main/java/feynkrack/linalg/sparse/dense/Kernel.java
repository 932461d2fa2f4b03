package feynkrack.linalg.sparse.dense;

import feynkrack.parallel.VectorModule;

/**
 * The matrix product that takes nearly all of a factorisation's arithmetic. Blocks are stored by columns. A strip is a
 * block of {@link #strip()} rows with no gap between its columns, and a tile is four columns of a block.
 */
public interface Kernel {
    /** Columns in a tile. */
    int TILE = 4;

    /** Every strip height divides this. */
    int TALLEST_STRIP = 24;

    /** The kernel that needs no optional module, and runs well before it is fully compiled. */
    static Kernel plain() {
        return PlainKernel.INSTANCE;
    }

    /** The Vector API kernel where the module and the processor allow, and otherwise the plain one. */
    static Kernel fastest() {
        return VectorModule.present() ? VectorKernel.ifSupported() : plain();
    }

    /** Whether the Vector API can be used, and with it {@link SingleKernel}. */
    static boolean hasVectors() {
        return !(fastest() instanceof PlainKernel);
    }

    /** Rows in a strip: a multiple of four. */
    int strip();

    /**
     * C -= A B^T, where A is the strip at {@code a} and B the four rows of a strip at {@code b}, both {@code depth}
     * columns long. C starts at {@code at}. Where it has fewer than four columns, the other rows of B must be zero.
     */
    void subtractProduct(double[] strips, int a, int b, int depth, double[] c, int at, int stride, int columns);
}

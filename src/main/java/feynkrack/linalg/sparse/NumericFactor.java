package feynkrack.linalg.sparse;

/** The values of L in one precision, with the work on one supernode at a time. Threads may work on different ones. */
interface NumericFactor {
    /** Makes room for L, before a matrix is factorised whole. */
    void allocate(SymmetricMatrix matrix);

    /** Computes a supernode's columns and its update matrix, from the matrix and its children's updates. */
    void eliminate(SymmetricMatrix matrix, int s);

    boolean hasUpdate(int s);

    /** Lets go of a supernode's update matrix, if it has one. */
    void release(int s);

    /** The bytes of one number. */
    int precision();

    /** Solves a supernode's rows of L y = x in place, taking x to be zero outside the members. */
    void forward(int s, boolean[] member, double[] x);

    /** Solves a supernode's rows of L^T y = x in place, given y at its ancestors. */
    void backward(int s, double[] x);

    /** Runs a solve, which turns loads on some ranges of x into the solution there. */
    default void solve(double[] x, int[] ranges, Runnable substitution) {
        substitution.run();
    }

    /** Runs an extension, which completes x on some ranges from its entries on a part of them. */
    default void extend(double[] x, int[] known, int[] completed, Runnable substitution) {
        substitution.run();
    }

    /** Learns which supernodes will be read most. */
    default void favour(boolean[] zone) {}
}

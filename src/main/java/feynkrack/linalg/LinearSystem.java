package feynkrack.linalg;

/**
 * A symmetric positive definite matrix, and the factor M of the values that it had when it was last factorised. One
 * thread at a time may call it.
 *
 * <p>Solves can be confined to a zone: a growing set of unknowns, with the others condensed out. A solver may take more
 * into the zone than it is asked to, and one that cannot condense takes all.
 */
public interface LinearSystem {
    /** Adds scale times a symmetric, row-major block of count by count. Negative unknowns are skipped; one may repeat. */
    void add(int[] unknowns, int count, double[] block, double scale);

    /**
     * Makes M the matrix as it is now.
     *
     * @throws NotPositiveDefinite after which there is no factor until a factorisation succeeds
     */
    void factorise();

    /** Whether M is the matrix to double precision. If not, solutions need correcting by their true residuals. */
    default boolean isExact() {
        return true;
    }

    /** Asks for an exact M from now on. A factorisation must follow. */
    default void makeExact() {}

    /** {@code x = M^-1 x}. The vector may be longer than the system. */
    void solve(double[] x);

    /** Brings an unknown into the zone. */
    void include(int unknown);

    /** The zone's unknowns as ascending pairs [from, to). */
    int[] zoneRanges();

    /** {@code x_zone = (M^-1 x)_zone} for x zero outside the zone. Reads and writes the zone's entries only. */
    void solveZone(double[] x);

    /** Completes a solution from the zone's entries, for no load outside the zone. */
    void extend(double[] x);

    /** The same on some ranges alone, which the zone has just gained. A solver whose zone is always all has none. */
    default void extendTo(double[] x, int[] gained) {}

    /** The entries of the factor that {@link #solveZone} reads. */
    long zoneEntries();

    /** The additions and multiplications of factorising after a change within the zone. */
    double zoneFlops();
}

package feynkrack.linalg;

import feynkrack.parallel.Workers;

/** The symbolic phase of a {@link LinearSolver}: the numbering that it wants, and what its factor will cost. */
public interface SystemStructure {
    /** The number of unknowns. */
    int size();

    /** The first of a vertex's consecutive unknowns, if it has any. */
    int firstUnknown(int vertex);

    /** An estimate of the peak memory of this structure, one matrix, its factor and their work space. */
    long bytes();

    /** A matrix of zeros with this structure. */
    LinearSystem newSystem(Workers workers);

    /** The same for a caller that checks true residuals, so that the factor need not be {@linkplain LinearSystem#isExact exact}. */
    default LinearSystem newApproximateSystem(Workers workers) {
        return newSystem(workers);
    }
}

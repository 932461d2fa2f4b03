/** Fill-reducing orderings of a graph. */
@NullMarked
package feynkrack.linalg.sparse.ordering;

import org.jspecify.annotations.NullMarked;

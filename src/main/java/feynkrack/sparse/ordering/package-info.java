/** Fill-reducing orderings of a graph. */
@NullMarked
package feynkrack.sparse.ordering;

import org.jspecify.annotations.NullMarked;

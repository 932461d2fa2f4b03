/** Dense kernels, in plain Java and on the Vector API. */
@NullMarked
package feynkrack.linalg.sparse.dense;

import org.jspecify.annotations.NullMarked;

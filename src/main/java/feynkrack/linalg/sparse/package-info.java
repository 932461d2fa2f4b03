/** Supernodal sparse Cholesky, with refactorisation and solves confined to a zone. */
@NullMarked
package feynkrack.linalg.sparse;

import org.jspecify.annotations.NullMarked;

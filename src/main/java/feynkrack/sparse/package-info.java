/** Supernodal sparse Cholesky, with refactorisation and solves confined to a zone. */
@NullMarked
package feynkrack.sparse;

import org.jspecify.annotations.NullMarked;

/** A case discretised on a mesh. */
@NullMarked
package feynkrack.fem;

import org.jspecify.annotations.NullMarked;

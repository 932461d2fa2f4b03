/** A mesh and its physical groups, as values. */
@NullMarked
package feynkrack.mesh;

import org.jspecify.annotations.NullMarked;

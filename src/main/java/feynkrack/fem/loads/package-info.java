/** Loads as nodal forces. */
@NullMarked
package feynkrack.fem.loads;

import org.jspecify.annotations.NullMarked;

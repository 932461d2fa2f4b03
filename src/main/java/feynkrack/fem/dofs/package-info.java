/** Degrees of freedom, and the supports that constrain them. */
@NullMarked
package feynkrack.fem.dofs;

import org.jspecify.annotations.NullMarked;

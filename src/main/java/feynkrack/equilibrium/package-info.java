/** The displacement of a body at a given damage. */
@NullMarked
package feynkrack.equilibrium;

import org.jspecify.annotations.NullMarked;

/** Choosing and checking the radius, where it is a numerical choice, from the stress at which damage starts. */
@NullMarked
package feynkrack.damage.radius;

import org.jspecify.annotations.NullMarked;

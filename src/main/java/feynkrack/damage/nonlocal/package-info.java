/** Which cells average over which, and with what weights. */
@NullMarked
package feynkrack.damage.nonlocal;

import org.jspecify.annotations.NullMarked;

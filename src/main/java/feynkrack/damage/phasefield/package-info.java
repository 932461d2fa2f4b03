/** The cohesive phase-field model, for comparison. Its variable here is {@code d = 1 - s}: 0 intact, 1 broken. */
@NullMarked
package feynkrack.damage.phasefield;

import org.jspecify.annotations.NullMarked;

/** A step of damage solved with equilibrium, and what the damage models fraction. */
@NullMarked
package feynkrack.damage;

import org.jspecify.annotations.NullMarked;

/** The FeynKrack damage model. */
@NullMarked
package feynkrack.damage;

import org.jspecify.annotations.NullMarked;

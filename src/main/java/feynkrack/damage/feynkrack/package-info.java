/** The FeynKrack damage model. */
@NullMarked
package feynkrack.damage.feynkrack;

import org.jspecify.annotations.NullMarked;

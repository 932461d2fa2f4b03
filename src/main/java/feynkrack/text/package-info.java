/** Matching what users typed against known names. */
@NullMarked
package feynkrack.text;

import org.jspecify.annotations.NullMarked;

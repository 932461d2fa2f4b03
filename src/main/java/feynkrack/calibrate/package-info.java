/** Fitting a case's parameters to a measured curve. */
@NullMarked
package feynkrack.calibrate;

import org.jspecify.annotations.NullMarked;

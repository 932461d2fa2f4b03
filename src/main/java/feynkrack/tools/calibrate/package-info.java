/** Fitting a case's parameters to a measured curve. */
@NullMarked
package feynkrack.tools.calibrate;

import org.jspecify.annotations.NullMarked;

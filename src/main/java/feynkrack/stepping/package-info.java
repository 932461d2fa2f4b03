/** Takes a body along its load path, one converged step at a time. */
@NullMarked
package feynkrack.stepping;

import org.jspecify.annotations.NullMarked;

/** The failures that callers can act on. Part of the public API. */
@NullMarked
package feynkrack.error;

import org.jspecify.annotations.NullMarked;

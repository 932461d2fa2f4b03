/** What is built on many runs, or on another program. */
@NullMarked
package feynkrack.tools;

import org.jspecify.annotations.NullMarked;

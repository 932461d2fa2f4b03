/** Threads that share out work. */
@NullMarked
package feynkrack.parallel;

import org.jspecify.annotations.NullMarked;

/** Vectors and lists of primitive numbers. */
@NullMarked
package feynkrack.linalg;

import org.jspecify.annotations.NullMarked;

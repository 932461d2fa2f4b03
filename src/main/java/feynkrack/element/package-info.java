/** Cell types, shape functions and quadrature. */
@NullMarked
package feynkrack.element;

import org.jspecify.annotations.NullMarked;

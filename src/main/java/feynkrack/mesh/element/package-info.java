/** Cell types, shape functions and quadrature. */
@NullMarked
package feynkrack.mesh.element;

import org.jspecify.annotations.NullMarked;

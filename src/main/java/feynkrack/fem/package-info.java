/** The discretised body: cells, supports, loads, and equilibrium at a given stiffness. */
@NullMarked
package feynkrack.fem;

import org.jspecify.annotations.NullMarked;

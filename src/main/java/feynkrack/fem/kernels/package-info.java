/** Strain, stress and stiffness of one cell at a time: the hot loops. */
@NullMarked
package feynkrack.fem.kernels;

import org.jspecify.annotations.NullMarked;

/** The cells as the solver sees them: their order, axes, volumes and shape-function gradients. */
@NullMarked
package feynkrack.fem.geometry;

import org.jspecify.annotations.NullMarked;

package feynkrack.fem.loads;

import feynkrack.fem.dofs.Functional;

/**
 * Consistent nodal forces at load factor 1.
 *
 * @param forces on a displacement, gives their work
 * @param resultant their sum, one number an axis
 * @param size the force that a curve shows: the length of the resultant, or for a pressure, pressure times area
 */
public record AppliedLoad(Functional forces, double[] resultant, double size, boolean constant) {}

package feynkrack.fem.loads;

import feynkrack.fem.dofs.Functional;

/**
 * Consistent nodal forces at load factor 1.
 *
 * @param forces on a displacement, gives their work
 * @param resultant their sum, one number an axis
 * @param size the force that a curve shows: the integral of the load's magnitude, or of the pressure's if there is one
 */
public record AppliedLoad(Functional forces, double[] resultant, double size, boolean constant) {}

package feynkrack.fem.loads;

import feynkrack.linalg.Vectors;

/**
 * Loads that rise and fall together, as vectors.
 *
 * @param displacement the prescribed values; zero in the free dofs
 * @param force the applied nodal forces
 */
public record LoadPattern(double[] displacement, double[] force) {
    public boolean hasForces() {
        return Vectors.dot(force, force) > 0;
    }

    public boolean isEmpty() {
        return !hasForces() && Vectors.dot(displacement, displacement) == 0;
    }
}

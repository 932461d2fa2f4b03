package feynkrack.damage;

import feynkrack.fem.Body;
import feynkrack.parallel.Ranges;
import feynkrack.parallel.Workers;
import feynkrack.spec.Scatter;
import java.util.Random;

/**
 * A lognormal random field of mean 1. Its logarithm is a sum of plane waves with seeded Gaussian wave vectors and
 * uniform phases (Shinozuka and Jan 1972), so it is a function of position alone, with correlation
 * {@code exp(-d^2 / length^2)}.
 */
public final class StrengthField {
    private static final int WAVES = 256;
    private static final int CELLS_A_TASK = 2048;

    /** The wave vector and phase of each wave. */
    private final double[] waves = new double[4 * WAVES];

    private final double spread;

    public StrengthField(Scatter scatter) {
        // Random's sequence is fixed by the Java specification. Its first numbers are alike for nearby seeds, so the
        // seed is scrambled first.
        long mixed = scatter.seed() * 0x9E3779B97F4A7C15L;
        Random random = new Random(mixed ^ (mixed >>> 29));
        for (int k = 0; k < waves.length; k++) {
            waves[k] = k % 4 == 3
                    ? 2 * Math.PI * random.nextDouble()
                    : random.nextGaussian() * Math.sqrt(2) / scatter.length();
        }
        spread = Math.sqrt(Math.log1p(scatter.variation() * scatter.variation()));
    }

    public double at(double x, double y, double z) {
        double sum = 0;
        for (int k = 0; k < waves.length; k += 4) {
            sum += Math.cos(waves[k] * x + waves[k + 1] * y + waves[k + 2] * z + waves[k + 3]);
        }
        return Math.exp(spread * (sum * Math.sqrt(2.0 / WAVES) - spread / 2));
    }

    /** Each cell's strength, with the case's scatter at its centroid; infinite where the material is elastic. */
    public static double[] strengths(Body body, Workers workers) {
        double[] strength = new double[body.cells().count()];
        for (int cell = 0; cell < strength.length; cell++) {
            strength[cell] = body.materials().of(cell).strength();
        }
        Scatter scatter = body.spec().scatter();
        if (scatter != null) {
            StrengthField field = new StrengthField(scatter);
            double[] xyz = body.cells().centroids();
            Ranges.forEach(workers, strength.length, CELLS_A_TASK, (from, to) -> {
                for (int cell = from; cell < to; cell++) {
                    strength[cell] *= field.at(xyz[3 * cell], xyz[3 * cell + 1], xyz[3 * cell + 2]);
                }
            });
        }
        return strength;
    }
}

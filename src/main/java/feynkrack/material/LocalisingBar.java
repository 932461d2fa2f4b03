package feynkrack.material;

import feynkrack.linalg.Vectors;
import java.util.Arrays;

/**
 * Half of a bar in uniaxial strain, in which damage localises at the centre under the harmonic mean. Lengths are in
 * radii, stresses in the strength, and openings in {@code strength r / (lambda + 2 mu)}.
 */
final class LocalisingBar {
    /** The stress and the opening at each of some strains of the centre. */
    record BarCurve(double[] stress, double[] opening) {}

    private static final int CELLS_A_RADIUS = 8;
    private static final int CELLS = 7 * CELLS_A_RADIUS;
    private static final double SIZE = 1.0 / CELLS_A_RADIUS;

    /** Strength rises as {@code exp(TAPER x^2)}, so that the band forms at the centre. */
    private static final double TAPER = 0.001;

    private static final int MOST_SWEEPS = 400;

    /** The kernel summed across the bar, at each distance along it. */
    private final double[] weights = new double[CELLS_A_RADIUS + 1];

    LocalisingBar(Weighting weighting, int dimension) {
        double total = 0;
        for (int i = 0; i <= CELLS_A_RADIUS; i++) {
            for (int k = 0; k < 400; k++) {
                double across = k / 399.0;
                double squared = i * SIZE * i * SIZE + across * across;
                weights[i] += squared > 1 ? 0 : weighting.at(squared) * (dimension == 3 ? across : 1);
            }
            total += (i == 0 ? 1 : 2) * weights[i];
        }
        Vectors.combine(1 / total, weights, 0, weights, weights, 0, weights.length);
    }

    /** Takes the centre through some rising values of {@code ln z}. */
    BarCurve pull(CohesiveIntegral integral, double[] centres) {
        double[] strain = new double[CELLS];
        double[] weakness = new double[CELLS];
        for (int i = 0; i < CELLS; i++) {
            strain[i] = Math.exp(-i * SIZE * i * SIZE / 4);
            weakness[i] = Math.exp(-TAPER * i * SIZE * i * SIZE);
        }
        double[] largest = new double[CELLS];
        Arrays.fill(largest, 1);
        double[] history = new double[CELLS];
        // exp(H) - 1 of each cell, after its mirror image and before the end of the bar.
        double[] local = new double[CELLS + 2 * CELLS_A_RADIUS];
        double[] compliance = new double[CELLS];
        double[] reached = new double[CELLS];
        BarCurve response = new BarCurve(new double[centres.length], new double[centres.length]);
        for (int step = 0; step < centres.length; step++) {
            double centre = Math.exp(centres[step]);
            double change = 1;
            for (int sweep = 0; sweep < MOST_SWEEPS && change >= 1e-5; sweep++) {
                for (int i = 0; i < CELLS; i++) {
                    double z = centre * strain[i] * weakness[i];
                    reached[i] = z;
                    local[CELLS_A_RADIUS + i] = z > largest[i] ? integral.compliance(z, Math.log(z)) - 1 : history[i];
                }
                average(local, compliance);
                change = balance(compliance, strain);
            }
            System.arraycopy(local, CELLS_A_RADIUS, history, 0, CELLS);
            double stress = centre / compliance[0];
            response.stress[step] = stress;
            for (int i = 0; i < CELLS; i++) {
                largest[i] = Math.max(largest[i], reached[i]);
                response.opening[step] += stress * (i == 0 ? 1 : 2) * SIZE * (compliance[i] - 1);
            }
        }
        return response;
    }

    private void average(double[] local, double[] compliance) {
        for (int k = 1; k <= CELLS_A_RADIUS; k++) {
            local[CELLS_A_RADIUS - k] = local[CELLS_A_RADIUS + k];
        }
        for (int i = 0; i < CELLS; i++) {
            int at = CELLS_A_RADIUS + i;
            double sum = 1 + weights[0] * local[at];
            for (int k = 1; k <= CELLS_A_RADIUS; k++) {
                sum += weights[k] * (local[at - k] + local[at + k]);
            }
            compliance[i] = sum;
        }
    }

    /** Sets the strains, over the centre's, at which all cells carry one stress, and returns their largest change. */
    private static double balance(double[] compliance, double[] strain) {
        double change = 0;
        double least = 1;
        for (int i = 0; i < CELLS; i++) {
            least = Math.min(least, compliance[i] / compliance[0]);
            change = Math.max(change, Math.abs(least - strain[i]));
            strain[i] = least;
        }
        return change;
    }
}

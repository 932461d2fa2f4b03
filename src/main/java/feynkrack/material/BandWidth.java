package feynkrack.material;

import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.linsol.qr.LinearSolverQrHouseCol_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/**
 * Finds the width, as a function of z, with which a {@link LocalisingBar} follows a softening curve. Each pass pulls the
 * bar, compares its openings with the curve's, and corrects the logarithm of the width, a polynomial in {@code ln z}.
 */
final class BandWidth {
    /** The range of B in which the fit is tested to succeed. */
    static final double SAFE_LOW = 2;

    static final double SAFE_HIGH = 1e5;

    private static final int STEPS = 60;
    private static final int PASSES = 15;
    private static final int DEGREE = 5;
    private static final double RELAXATION = 0.7;

    /** Openings are compared between these stresses, outside which they are too sensitive to the stress. */
    private static final double LOWEST_STRESS = 0.02;

    private static final double HIGHEST_STRESS = 0.995;

    /** The bar follows its curve if its stress is never further from it than this, over the strength. */
    private static final double LARGEST_GAP = 0.03;

    private final double b;
    private final Softening softening;

    /** The values of {@code ln z} at which the width is kept. */
    private final double[] centres = new double[STEPS];

    private final double[] logWidth = new double[STEPS];

    private BandWidth(double b, Softening softening) {
        this.b = b;
        this.softening = softening;
        for (int k = 0; k < STEPS; k++) {
            centres[k] = (k + 1) * Math.log(1 + 9 * b) / STEPS;
            logWidth[k] = Math.log(1 + 0.5 * Math.sqrt(b / (Math.exp(centres[k]) + 2)));
        }
    }

    /** Empty if no width makes the bar follow the curve. */
    static Optional<CohesiveIntegral> fit(double b, Softening softening, double strength, LocalisingBar bar) {
        BandWidth width = new BandWidth(b, softening);
        for (int pass = 1; ; pass++) {
            CohesiveIntegral integral = new CohesiveIntegral(b, softening, strength, width::at);
            LocalisingBar.BarCurve response = bar.pull(integral, width.centres);
            if (pass == PASSES) {

                return width.gap(response) <= LARGEST_GAP ? Optional.of(integral) : Optional.empty();
            } else if (!width.correct(response)) {
                return Optional.empty();
            }
        }
    }

    private double at(double logZ) {
        double place = Math.max(0, Math.min(STEPS - 1, logZ / centres[0] - 1));
        int k = Math.min(STEPS - 2, (int) place);
        return Math.exp(logWidth[k] + (place - k) * (logWidth[k + 1] - logWidth[k]));
    }

    /** At the bar's points, and half way between them, since a bar that snaps back skips part of the curve. */
    private double gap(LocalisingBar.BarCurve response) {
        double gap = 0;
        double lastStress = 1;
        double lastX = 0;
        for (int k = 0; k < STEPS; k++) {
            double stress = response.stress()[k];
            double x = response.opening()[k] / b;
            gap = Math.max(gap, Math.abs(stress - softening.at(x)));
            gap = Math.max(gap, Math.abs((stress + lastStress) / 2 - softening.at((x + lastX) / 2)));
            lastStress = stress;
            lastX = x;
        }
        return gap;
    }

    /** Tells whether the bar gave enough points to fit. */
    private boolean correct(LocalisingBar.BarCurve response) {
        int[] usable = IntStream.range(0, STEPS)
                .filter(k -> response.stress()[k] > LOWEST_STRESS && response.stress()[k] < HIGHEST_STRESS)
                .toArray();
        if (usable.length <= DEGREE) {
            return false;
        }
        DMatrixRMaj powers = new DMatrixRMaj(usable.length, DEGREE + 1);
        DMatrixRMaj wanted = new DMatrixRMaj(usable.length, 1);
        for (int row = 0; row < usable.length; row++) {
            int k = usable[row];
            double miss = Math.log(response.opening()[k] / b / softening.inverse(response.stress()[k]));
            wanted.set(row, logWidth[k] + RELAXATION * miss);
            for (int power = 0; power <= DEGREE; power++) {
                powers.set(row, power, Math.pow((double) k / STEPS, power));
            }
        }
        DMatrixRMaj coefficients = new DMatrixRMaj(DEGREE + 1, 1);
        LinearSolverDense<DMatrixRMaj> leastSquares = new LinearSolverQrHouseCol_DDRM();
        if (!leastSquares.setA(powers)) {
            return false;
        }
        leastSquares.solve(wanted, coefficients);
        for (int k = 0; k < STEPS; k++) {
            double place = (double) Math.max(usable[0], Math.min(usable[usable.length - 1], k)) / STEPS;
            logWidth[k] = 0;
            for (int power = DEGREE; power >= 0; power--) {
                logWidth[k] = logWidth[k] * place + coefficients.get(power);
            }
        }
        return true;
    }
}

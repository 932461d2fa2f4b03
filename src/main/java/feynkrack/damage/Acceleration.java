package feynkrack.damage;

import feynkrack.fem.Vectors;

/**
 * Chooses each iterate of a step. Plain substitution is a slow descent: it leaves unstable states and settles in
 * stable ones. Anderson's method is much faster, but seeks the smallest residual, and where equilibrium has just been
 * lost that lies behind. So when its step points against the residual, the iterate coasts forward with momentum
 * instead, until the residual falls again.
 */
final class Acceleration {
    static final int DEPTH = 6;
    static final double MOMENTUM = 0.7;
    static final double RESTART = 1.0;
    static final double CALM = 0.7;

    private final Anderson anderson = new Anderson(DEPTH);
    private final double[] candidate;
    private final double[] lastImage;
    private double lastNorm;
    private double leastNorm;
    private double coastingPeak;
    boolean coasting;
    private boolean unstable;

    Acceleration(int capacity) {
        candidate = new double[capacity];
        lastImage = new double[capacity];
    }

    void restart() {
        anderson.restart();
        lastNorm = Double.POSITIVE_INFINITY;
        leastNorm = lastNorm;
        coasting = false;
        unstable = false;
    }

    /** Replaces x with the next iterate, given its image and the weighted residual. */
    void advance(double[] x, double[] image, double[] residual, int size) {
        double norm = Math.sqrt(Vectors.dot(residual, residual, 0, size));
        leastNorm = Math.min(leastNorm, norm);
        if (coasting) {
            coastingPeak = Math.max(coastingPeak, norm);
            unstable |= norm > 4 * leastNorm;
            coasting = norm > CALM * coastingPeak && along(residual, image, lastImage, size) > 0;
            anderson.restart();
        }
        if (coasting) {
            Vectors.combine(1 + MOMENTUM, image, -MOMENTUM, lastImage, x, 0, size);
        } else {
            if (norm > RESTART * lastNorm) {
                anderson.restart();
            }
            anderson.next(image, residual, size, candidate);
            coasting = along(residual, candidate, x, size) <= 0;
            coastingPeak = norm;
            System.arraycopy(coasting ? image : candidate, 0, x, 0, size);
        }
        System.arraycopy(image, 0, lastImage, 0, size);
        lastNorm = norm;
    }

    private static double along(double[] residual, double[] to, double[] from, int size) {
        double sum = 0;
        for (int k = 0; k < size; k++) {
            sum += residual[k] * (to[k] - from[k]);
        }
        return sum;
    }

    /** Whether the residual has grown severalfold while coasting: damage was feeding on itself. */
    boolean metInstability() {
        return unstable;
    }
}

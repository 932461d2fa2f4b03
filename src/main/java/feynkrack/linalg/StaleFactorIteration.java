package feynkrack.linalg;

/**
 * Conjugate gradients for {@code K x = r} on a zone, preconditioned by the factor M of an earlier K. The factor is
 * renewed once the iterations that a fresh one would have saved have cost as much as renewing it: the rule for renting
 * or buying, which is never more than twice as dear as the best choice. Costs are counted and never timed, so every run
 * takes the same route.
 */
public final class StaleFactorIteration {
    /** One solve. Vectors are valid on the zone's ranges. */
    public interface Problem {
        /** Whether the residual is small enough, after so many iterations. */
        boolean converged(int iterations);

        /** What renewing the factor costs, in iterations. */
        double renewalCost();

        /** Factorises K as it is now. */
        void renew();

        /** {@code z = M^-1 z}. */
        void precondition(double[] z);

        /** Turns {@code product} from {@code M p} into {@code K p}. */
        void multiply(double[] p, double[] product);

        /** Adds {@code alpha p} to the solution, which has taken {@code alpha K p} from the residual. */
        void advance(double alpha, double[] p, double[] kp);
    }

    /** A guard against round-off: with a factor that is renewed, ten iterations are many. */
    private static final int MOST_ITERATIONS = 200;

    private final double[] z;
    private final double[] p;
    private final double[] mp;
    private final double[] kp;

    private int wasted;

    public StaleFactorIteration(int size) {
        z = new double[size];
        p = new double[size];
        mp = new double[size];
        kp = new double[size];
    }

    /** Reduces the residual r, and tells whether the problem converged. */
    public boolean solve(Problem problem, double[] r, int[] zone) {
        double previous = 0;
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            if (problem.converged(iteration)) {
                return true;
            }
            wasted += iteration > 0 ? 1 : 0;
            if (wasted > problem.renewalCost()) {
                problem.renew();
                wasted = 0;
                previous = 0;
            }
            Vectors.copy(r, z, zone);
            problem.precondition(z);
            double product = Vectors.dot(r, z, zone);
            double beta = previous > 0 ? product / previous : 0;
            previous = product;
            // M z = r, so M p follows from the recurrence for p.
            Vectors.combine(1, z, beta, p, p, zone);
            Vectors.combine(1, r, beta, mp, mp, zone);
            Vectors.copy(mp, kp, zone);
            problem.multiply(p, kp);
            double alpha = product / Vectors.dot(p, kp, zone);
            if (!(alpha > 0 && Double.isFinite(alpha))) {
                return false;
            }
            Vectors.combine(1, r, -alpha, kp, r, zone);
            problem.advance(alpha, p, kp);
        }
        return false;
    }

    /** Iterations since the last factorisation that a fresh factor would have saved. */
    public int wasted() {
        return wasted;
    }

    public void restore(int wastedIterations) {
        wasted = wastedIterations;
    }
}

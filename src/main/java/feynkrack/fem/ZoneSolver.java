package feynkrack.fem;

import feynkrack.error.InputException;
import feynkrack.error.UnsolvedStepException;
import feynkrack.linalg.IntList;
import feynkrack.linalg.Vectors;
import feynkrack.linalg.sparse.Cholesky;
import feynkrack.linalg.sparse.NotPositiveDefinite;
import feynkrack.parallel.Workers;
import java.util.Arrays;

/**
 * Conjugate gradients on the zone where stiffness changes, with the elastic rest condensed out.
 *
 * <p>The preconditioner M is the exact factor of an earlier stiffness, so {@code K = M + drift}, and the drift lives
 * on damaged cells. {@code M p} follows from the recurrence for p, so an iteration costs one substitution on the
 * zone's part of the factor and one pass over the damaged cells.
 */
final class ZoneSolver {
    private static final int MOST_ITERATIONS = 200;

    private final Body body;
    private final Stiffness stiffness;
    private final Assembly assembly;
    private final Cholesky factor;
    private final double[] z;
    private final double[] p;
    private final double[] mp;
    private final double[] kp;
    private int[] ranges = {};
    private int factorisations;
    /** Iterations since the last factorisation that a fresh factor would have saved. */
    private int wasted;

    ZoneSolver(Body body, Stiffness stiffness, Workers workers) {
        this.body = body;
        this.stiffness = stiffness;
        assembly = new Assembly(body);
        factor = new Cholesky(body.unknowns().pattern, workers);
        int size = body.unknowns().size();
        z = new double[size];
        p = new double[size];
        mp = new double[size];
        kp = new double[size];
        for (int cell = 0; cell < body.cells().count(); cell++) {
            assembly.addIntact(cell, 1);
        }
    }

    void factorise() {
        stiffness.assembleDrift(assembly);
        try {
            factor.factorise(assembly.matrix);
        } catch (NotPositiveDefinite e) {
            String node = body.mesh().describeNode(body.unknowns().nodeOf(e.unknown()));
            if (factorisations > 0) {
                throw new UnsolvedStepException("The body has lost all stiffness at " + node + ".");
            }
            throw new InputException(
                    body.spec().origin().place() + ": the part of the body with " + node + " is free to move. Hold it"
                            + " with a [boundary], or join it to the rest along whole edges or faces.",
                    e);
        }
        factorisations++;
        wasted = 0;
    }

    /** Adds to u the correction for its residual in the whole body, which is exact if the factor is fresh. */
    void solveWhole(Response response) {
        int free = body.unknowns().free();
        factor.solve(response.residual);
        Vectors.combine(1, response.u, 1, response.residual, response.u, 0, free);
        Arrays.fill(response.residual, 0);
        System.arraycopy(response.u, 0, response.extended, 0, free);
    }

    /** The size of a residual that the rounding of u would cause. */
    double noise(double[] u) {
        double sum = 0;
        for (int i = 0; i < assembly.diagonal.length; i++) {
            sum += assembly.diagonal[i] * u[i] * u[i];
        }
        return 1e-26 * sum;
    }

    /** {@code sum r_i^2 / K_ii}, an energy. */
    double size(double[] residual, int[] within) {
        return Vectors.squares(residual, assembly.diagonal, within);
    }

    /** Iterates until the size of the residual is at most the goal or it meets an accuracy, and tells whether it did. */
    boolean improve(Response response, double goal, double accuracy) {
        double[] r = response.residual;
        if (meets(response, size(r, ranges), accuracy)) {
            return true;
        }
        response.corrections.project(response.u, r, ranges);
        response.moved = true;
        double previous = 0;
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            double size = size(r, ranges);
            if ((iteration > 0 && size <= goal) || meets(response, size, accuracy)) {
                return true;
            }
            wasted += iteration > 0 ? 1 : 0;
            if (wasted > factorisationCost()) {
                factorise();
                previous = 0;
            }
            Vectors.copy(r, z, ranges);
            factor.solveZone(z);
            double product = Vectors.dot(r, z, ranges);
            double beta = previous > 0 ? product / previous : 0;
            previous = product;
            Vectors.combine(1, z, beta, p, p, ranges);
            Vectors.combine(1, r, beta, mp, mp, ranges);
            Vectors.copy(mp, kp, ranges);
            stiffness.addDrift(p, kp, ranges);
            double alpha = product / Vectors.dot(p, kp, ranges);
            if (!(alpha > 0 && Double.isFinite(alpha))) {
                return false;
            }
            Vectors.combine(1, response.u, alpha, p, response.u, ranges);
            Vectors.combine(1, r, -alpha, kp, r, ranges);
            response.corrections.add(alpha, p, kp, ranges);
        }
        return false;
    }

    private boolean meets(Response response, double size, double accuracy) {
        return meets(
                accuracy, size, Vectors.dot(response.u, response.residual, ranges), response.energy, response.noise);
    }

    /** Besides a residual's size, its work {@code u r} counts, since that is the error in the force on the curve. */
    static boolean meets(double accuracy, double size, double work, double energy, double noise) {
        return size <= noise || (size <= accuracy * accuracy * energy && Math.abs(work) <= accuracy * energy);
    }

    /** A factorisation's cost in iterations. It is counted, never timed, so that every run takes the same route. */
    private double factorisationCost() {
        double cells = (double) stiffness.softened.size() * body.mechanics().size(0);
        double entries = (double) factor.zoneEntries();
        return (factor.zoneFlops() / 50 + 8 * entries + 60 * cells) / (entries + 4 * cells + 1);
    }

    /** Carries the zone's movement since the last extension to the rest of the body. */
    void extend(Response response) {
        if (response.moved) {
            int free = body.unknowns().free();
            Vectors.combine(1, response.u, -1, response.extended, z, ranges);
            factor.extend(z);
            Vectors.combine(1, response.extended, 1, z, response.extended, 0, free);
            Vectors.copy(response.u, response.extended, ranges);
            System.arraycopy(response.extended, 0, response.u, 0, free);
            response.moved = false;
        }
    }

    /** Widens the zone by some free slots. Every response must have been extended. */
    void include(IntList slots) {
        for (int k = 0; k < slots.size(); k++) {
            factor.include(slots.get(k));
        }
        ranges = factor.zoneRanges();
    }

    int[] ranges() {
        return ranges;
    }

    int factorisations() {
        return factorisations;
    }

    double[] counters() {
        return new double[] {factorisations, wasted};
    }

    void restoreCounters(double[] counters) {
        factorisations = (int) counters[0];
        wasted = (int) counters[1];
    }
}

package feynkrack.equilibrium;

import feynkrack.linalg.Vectors;
import java.util.List;

/** Equilibrium under crack closure: Newton's method on a convex energy, with a line search. */
final class ClosureNewton {
    private static final int MOST_STEPS = 50;
    private static final double LINEAR_REDUCTION = 0.05;

    private final ClosingStiffness stiffness;
    private final ZoneSolver solver;
    private final List<Response> responses;
    private final double[][] savedU;
    private final double[][] savedResidual;
    private final double[] start;
    private final double[] step;
    private final double[] trial;
    private final double[] residual;

    /** The responses are that to the scaled loads, then that to the constant ones if there are any. */
    ClosureNewton(ClosingStiffness stiffness, ZoneSolver solver, List<Response> responses) {
        this.stiffness = stiffness;
        this.solver = solver;
        this.responses = responses;
        int size = responses.get(0).u.length;
        savedU = new double[responses.size()][size];
        savedResidual = new double[responses.size()][size];
        start = new double[size];
        step = new double[size];
        trial = new double[size];
        residual = new double[size];
    }

    /** Takes the tangent at the displacement for a load factor. */
    private void follow(double factor) {
        Response last = responses.get(responses.size() - 1);
        Vectors.combine(factor, responses.get(0).u, responses.size() - 1, last.u, start, 0, start.length);
        stiffness.follow(start);
    }

    /** As {@link CondensedEquilibrium#relax}. */
    boolean relax(double factor, double reduction, double accuracy) {
        if (factor == 0 && responses.size() == 1) {
            // With no load at all any state is in equilibrium; the tangent of the scaled loads is as good as any.
            return relax(1, reduction, accuracy);
        }
        int[] zone = solver.ranges();
        double goal = 0;
        for (int iteration = 0; iteration < MOST_STEPS; iteration++) {
            follow(factor);
            double energy = 0;
            double noise = 0;
            for (int k = 0; k < responses.size(); k++) {
                Response response = responses.get(k);
                response.energy = stiffness.updateResiduals(response.displacements(), response.residuals());
                energy += (k == 0 ? factor * factor : 1) * response.energy;
                noise += (k == 0 ? factor * factor : 1) * response.noise;
                Vectors.copy(response.u, savedU[k], zone);
                Vectors.copy(response.residual, savedResidual[k], zone);
            }
            stiffness.markKnown();
            double size = solver.size(combinedResidual(factor), zone);
            goal = iteration == 0 ? reduction * reduction * size : goal;
            if (size <= goal || ZoneSolver.meets(accuracy, size, Vectors.dot(start, residual, zone), energy, noise)) {
                return true;
            }
            advance(factor, size, zone);
        }
        return false;
    }

    private double[] combinedResidual(double factor) {
        Response last = responses.get(responses.size() - 1);
        Vectors.combine(
                factor, responses.get(0).residual, responses.size() - 1, last.residual, residual, solver.ranges());
        return residual;
    }

    private void advance(double factor, double size, int[] zone) {
        for (int k = 0; k < responses.size(); k++) {
            Response response = responses.get(k);
            double weight = k == 0 ? factor : 1;
            double own = Math.min(solver.size(response.residual, zone), size / (weight * weight));
            solver.improve(response, LINEAR_REDUCTION * LINEAR_REDUCTION * own, 0);
            Vectors.combine(weight, response.u, k == 0 ? -1 : 1, k == 0 ? start : step, step, zone);
        }
        double length = search(-Vectors.dot(residual, step, zone), -Vectors.dot(combinedResidual(factor), step, zone));
        for (int k = 0; k < responses.size() && length < 1; k++) {
            Response response = responses.get(k);
            Vectors.combine(length, response.u, 1 - length, savedU[k], response.u, zone);
            Vectors.combine(length, response.residual, 1 - length, savedResidual[k], response.residual, zone);
        }
    }

    /** The step length at which the energy's slope is about zero, given the linear model's slopes at 0 and 1. */
    private double search(double first, double last) {
        double low = 0;
        double high = 1;
        double length = 1;
        for (int k = 0; k < 30 && first < 0; k++) {
            Vectors.combine(1, start, length, step, trial, 0, trial.length);
            double slope = first + length * (last - first) + stiffness.excessWork(trial, step);
            if (slope <= -0.3 * first && (k == 0 || slope >= 0.3 * first)) {
                break;
            }
            low = slope < 0 ? length : low;
            high = slope < 0 ? high : length;
            length = low == 0 ? high / 3 : (low + high) / 2;
        }
        return length;
    }
}

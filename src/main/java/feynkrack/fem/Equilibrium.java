package feynkrack.fem;

import feynkrack.linalg.IntList;
import feynkrack.linalg.Vectors;
import feynkrack.parallel.Workers;
import feynkrack.solution.SolverState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The body in equilibrium at a given stiffness of each cell. Displacement is {@code u_constant + factor u_scaled}, so
 * a change of load factor alone needs no solve. Between calls of {@link #displacement} it is kept up to date only in
 * the zone: the cells that have been {@linkplain #watch watched}.
 */
public final class Equilibrium {
    /** Growth of displacement within one step beyond which a force is held by the residual stiffness alone. */
    private static final double RUNAWAY = 50;

    private final Body body;
    private final Stiffness stiffness;
    private final ZoneSolver solver;
    private final @Nullable ClosureNewton newton;
    private final List<Response> responses = new ArrayList<>();
    private final boolean[] inZone;
    private final IntList wanted = new IntList();
    private final double[] combined;
    private final int[] free;
    /** Whether the zone is being rebuilt as it was saved, so that the saved corrections hold on it. */
    private boolean restoring;
    /** For each response to forces, the displacement that counts as running away. */
    private final double[] limits = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};

    /** Assembles the intact body. Call {@link #start} or {@link #restore} next. */
    public Equilibrium(Body body, Workers workers) {
        this.body = body;
        stiffness = body.spec().model().closure()
                ? new ClosingStiffness(body.mechanics())
                : new SecantStiffness(body.mechanics(), body.unknowns().size(), workers);
        solver = new ZoneSolver(body, stiffness, workers);
        responses.add(new Response(body.scaled()));
        if (!body.constant().isEmpty()) {
            responses.add(new Response(body.constant()));
        }
        newton = stiffness instanceof ClosingStiffness closing ? new ClosureNewton(closing, solver, responses) : null;
        free = new int[] {0, body.unknowns().free()};
        combined = new double[body.unknowns().size()];
        inZone = new boolean[combined.length];
        Arrays.fill(inZone, free[1], inZone.length, true);
    }

    /** Solves the intact body. */
    public void start() {
        solver.factorise();
        for (Response response : responses) {
            stiffness.addInternalForces(response.u, response.residual);
            Vectors.combine(1, response.load.force(), -1, response.residual, response.residual, 0, free[1]);
            solver.solveWhole(response);
            response.noise = solver.noise(response.u);
        }
    }

    /** Brings some cells into the zone. */
    public void watch(IntList cells) {
        CellMechanics mechanics = body.mechanics();
        int d = body.frame().dimension();
        for (int k = 0; k < cells.size(); k++) {
            int cell = cells.get(k);
            want(mechanics.slots, d * mechanics.start[cell], d * mechanics.start[cell + 1]);
        }
        widen();
    }

    /** Brings a gauge into the zone. */
    public void watch(Functional gauge) {
        want(gauge.slots(), 0, gauge.slots().length);
        widen();
    }

    private void want(int[] slots, int from, int to) {
        for (int k = from; k < to; k++) {
            if (!inZone[slots[k]]) {
                wanted.add(slots[k]);
            }
        }
    }

    private void widen() {
        if (wanted.size() > 0) {
            extend();
            for (int k = 0; k < responses.size() && !restoring; k++) {
                responses.get(k).corrections.forget();
            }
            solver.include(wanted);
            wanted.clear();
            int[] ranges = solver.ranges();
            for (int k = 0; k < ranges.length; k += 2) {
                Arrays.fill(inZone, ranges[k], ranges[k + 1], true);
            }
        }
    }

    private void extend() {
        for (Response response : responses) {
            solver.extend(response);
        }
    }

    /** Sets the share of its intact stiffness that a cell in the zone has. */
    public void soften(int cell, double share) {
        stiffness.set(cell, share);
    }

    /** Each cell's share; not a copy. */
    public double[] shares() {
        return stiffness.share;
    }

    /** Whether equilibrium at a given stiffness is linear in the load, which it is but under crack closure. */
    public boolean isLinear() {
        return newton == null;
    }

    /**
     * Moves the zone towards equilibrium at the present stiffness, and tells whether it met one of two goals.
     *
     * @param reduction the share of the present residual that may remain
     * @param accuracy the residual that may remain, relative to the forces in the cells that changed
     */
    public boolean relax(double factor, double reduction, double accuracy) {
        restoring = false;
        stiffness.tidy();
        if (newton != null) {
            return newton.relax(factor, reduction, accuracy);
        }
        for (Response response : responses) {
            double energy = stiffness.updateResiduals(response.displacements(), response.residuals());
            response.energy = energy > 0 ? energy : response.energy;
        }
        stiffness.markKnown();
        boolean met = true;
        for (Response response : responses) {
            double goal = reduction * reduction * solver.size(response.residual, solver.ranges());
            met &= solver.improve(response, goal, accuracy);
        }
        return met;
    }

    /** The displacement, valid in the zone only, in a vector that the next call overwrites. */
    public double[] zoneDisplacement(double factor) {
        double[] scaled = responses.get(0).u;
        double[] last = responses.get(responses.size() - 1).u;
        Vectors.combine(factor, scaled, responses.size() - 1, last, combined, solver.ranges());
        Vectors.combine(factor, scaled, responses.size() - 1, last, combined, free[1], combined.length);
        return combined;
    }

    /** The displacement of the whole body, in a vector that the next call overwrites. */
    public double[] displacement(double factor) {
        extend();
        double[] last = responses.get(responses.size() - 1).u;
        Vectors.combine(factor, responses.get(0).u, responses.size() - 1, last, combined, 0, combined.length);
        return combined;
    }

    /** The load factor at which a watched gauge shows a value, at the present stiffness. */
    public double factorFor(Functional gauge, double value) {
        double offset = responses.size() > 1 ? gauge.of(responses.get(1).u) : 0;
        return (value - offset) / gauge.of(responses.get(0).u);
    }

    /** Whether the scaled loads move a gauge by more than round-off. */
    public boolean moves(Functional gauge) {
        double[] u = responses.get(0).u;
        return Math.abs(gauge.of(u)) > 1e-9 * Vectors.largest(u, new int[] {0, u.length});
    }

    /** Takes the present displacements as the measure for {@link #runsAway}. */
    public void markStable() {
        extend();
        for (int k = 0; k < responses.size(); k++) {
            if (responses.get(k).load.hasForces()) {
                limits[k] = RUNAWAY * Vectors.largest(responses.get(k).u, free);
            }
        }
    }

    /** Whether the body gives way under constant forces, or under scaled ones if the load factor is prescribed. */
    public boolean runsAway(boolean factorPrescribed) {
        for (int k = factorPrescribed ? 0 : 1; k < responses.size(); k++) {
            if (Double.isFinite(limits[k]) && Vectors.largest(responses.get(k).u, solver.ranges()) > limits[k]) {
                return true;
            }
        }
        return false;
    }

    /** The internal forces, summed afresh over all cells. */
    public double[] internalForces(double[] u) {
        double[] forces = new double[u.length];
        stiffness.addInternalForces(u, forces);
        return forces;
    }

    /** The forces left out of balance in the free slots, relative to those in the body: the root of an energy ratio. */
    public double imbalance(double[] u, double[] internal, double[] unbalanced) {
        double size = solver.size(unbalanced, free);
        return size == 0 ? 0 : Math.sqrt(size / (Math.abs(Vectors.dot(u, internal)) + 1e10 * solver.noise(u)));
    }

    public int factorisations() {
        return solver.factorisations();
    }

    /** Adds what {@link #restore} needs. */
    public void save(Map<String, double[]> arrays) {
        extend();
        arrays.put("stiffness.now", stiffness.save(false));
        arrays.put("stiffness.factorised", stiffness.save(true));
        arrays.put("equilibrium.counters", solver.counters());
        for (int k = 0; k < responses.size(); k++) {
            responses.get(k).save("response." + k, body.unknowns(), arrays);
        }
    }

    /**
     * Takes up a saved state. The cells and gauges that were watched must be watched again.
     *
     * @param scale the scaled loads over those with which it was saved
     */
    public void restore(SolverState state, double scale) {
        for (int k = 0; k < responses.size(); k++) {
            responses.get(k).restore("response." + k, body.unknowns(), state, k == 0 ? scale : 1);
        }
        stiffness.restore(state.get("stiffness.factorised"));
        solver.factorise();
        stiffness.restore(state.get("stiffness.now"));
        stiffness.markKnown();
        restoring = true;
        solver.restoreCounters(state.get("equilibrium.counters"));
    }
}

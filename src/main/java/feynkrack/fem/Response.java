package feynkrack.fem;

import feynkrack.linalg.Vectors;
import feynkrack.solution.SolverState;
import java.util.Map;

/** The displacement under one load pattern, as far as it has been solved for. */
final class Response {
    final LoadPattern load;
    /** Current in the zone; outside it, as of the last extension. */
    final double[] u;
    /** {@code f - K u}, which is zero outside the zone. */
    final double[] residual;
    /** u at the last extension. */
    final double[] extended;

    final Corrections corrections;
    /** Whether u has changed since then. */
    boolean moved;
    /** {@code u K u} in the cells that changed last: the scale on which the residual is judged. */
    double energy;
    /** The residual that round-off alone would leave. */
    double noise;

    Response(LoadPattern load) {
        this.load = load;
        u = load.displacement().clone();
        residual = new double[u.length];
        extended = new double[u.length];
        corrections = new Corrections(u.length);
    }

    /** u and the corrections. */
    double[][] displacements() {
        return new double[][] {u, corrections.steps[0], corrections.steps[1]};
    }

    /** The residual of each of the {@link #displacements}. */
    double[][] residuals() {
        return new double[][] {residual, corrections.residuals[0], corrections.residuals[1]};
    }

    /** Vectors are stored by node, so that they outlive a change of ordering. */
    void save(String name, Unknowns unknowns, Map<String, double[]> arrays) {
        for (int k = 0; k < displacements().length; k++) {
            arrays.put(name + ".displacement." + k, unknowns.byNode(displacements()[k]));
            arrays.put(name + ".residual." + k, unknowns.byNode(residuals()[k]));
        }
        arrays.put(name + ".scales", new double[] {energy, noise});
    }

    /** Takes up what was saved, multiplied by a scale. */
    void restore(String name, Unknowns unknowns, SolverState state, double scale) {
        for (int k = 0; k < displacements().length; k++) {
            double[] saved = unknowns.bySlot(state.get(name + ".displacement." + k));
            Vectors.combine(scale, saved, 0, saved, displacements()[k], 0, unknowns.free());
            saved = unknowns.bySlot(state.get(name + ".residual." + k));
            Vectors.combine(scale, saved, 0, saved, residuals()[k], 0, unknowns.free());
        }
        System.arraycopy(u, 0, extended, 0, u.length);
        energy = scale * scale * state.get(name + ".scales")[0];
        noise = scale * scale * state.get(name + ".scales")[1];
    }
}

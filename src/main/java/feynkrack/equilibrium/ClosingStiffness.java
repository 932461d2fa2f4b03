package feynkrack.equilibrium;

import feynkrack.fem.Body;
import feynkrack.fem.geometry.Cells;
import feynkrack.fem.kernels.CellKernel;
import feynkrack.fem.kernels.CellMaterials;
import feynkrack.linalg.Vectors;
import feynkrack.material.NoTensionSplit;
import feynkrack.material.Tensors;
import feynkrack.solution.SolverState;
import java.nio.DoubleBuffer;
import java.util.Arrays;

/**
 * Stiffness under crack closure: {@code sigma = c C : eps - (c - s) released(eps)}, for the integrities s when open and c
 * when closed. The released stress is homogeneous
 * in the strain, so its tangent is also its secant, and a linear solve with that tangent is a Newton step.
 */
final class ClosingStiffness extends Stiffness {
    private static final double[] NONE = {};
    private static final String CLOSED = "stiffness.closed_integrity";

    private final NoTensionSplit split = new NoTensionSplit();
    private final CellKernel kernel;
    private final CellMaterials materials;
    private final Cells cells;
    /** For each softened cell, the lost stiffness {@code (1 - c) C + (c - s) T} at each quadrature point. */
    private final double[][] lost;

    private final double[][] known;
    private final double[][] factorised;
    private final double[] strain = new double[6];
    private final double[] direction = new double[6];
    private final double[] stress = new double[6];
    private final double[] intact = new double[6];

    /** c for every cell, or nothing while all are 1. */
    private double[] closed = NONE;

    ClosingStiffness(Body body) {
        super(body.cells().count());
        kernel = body.kernel();
        materials = body.materials();
        cells = body.cells();
        lost = new double[cells.count()][];
        Arrays.fill(lost, NONE);
        known = lost.clone();
        factorised = lost.clone();
    }

    @Override
    void setClosed(int cell, double value) {
        if (closed.length == 0 && value < 1) {
            closed = new double[cells.count()];
            Arrays.fill(closed, 1);
        }
        if (closed.length > 0) {
            closed[cell] = value;
        }
    }

    @Override
    double[] closedIntegrities() {
        return closed.clone();
    }

    private double closed(int cell) {
        return closed.length == 0 ? 1 : closed[cell];
    }

    /** Sets the stress to the damaged one less the intact one, at the strain. */
    private void lostStress(int cell) {
        split.released(materials.elasticity(cell), strain, stress);
        materials.elasticity(cell).stress(strain, intact);
        Vectors.combine(integrity(cell) - closed(cell), stress, closed(cell) - 1, intact, stress, 0, 6);
    }

    /** Takes the tangent at a displacement. It must be called after integrities change and before they are used. */
    void follow(double[] u) {
        for (int k = 0; k < softenedCount(); k++) {
            int cell = softened(k);
            allocate(cell);
            for (int p = 0; p < cells.points(cell); p++) {
                kernel.strain(cell, p, u, strain);
                split.tangent(materials.elasticity(cell), strain, lost[cell], 36 * p);
            }
            Vectors.combine(
                    closed(cell) - integrity(cell), lost[cell], 0, lost[cell], lost[cell], 0, lost[cell].length);
            for (int p = 0; p < cells.points(cell) && closed(cell) < 1; p++) {
                materials.elasticity(cell).addTangent(1 - closed(cell), lost[cell], 36 * p);
            }
        }
    }

    /** The work along {@code step} of the true internal forces at u, less that of the tangent's. */
    double excessWork(double[] u, double[] step) {
        double work = 0;
        for (int k = 0; k < softenedCount(); k++) {
            int cell = softened(k);
            for (int p = 0; p < cells.points(cell); p++) {
                kernel.strain(cell, p, u, strain);
                kernel.strain(cell, p, step, direction);
                lostStress(cell);
                apply(lost[cell], p, 1);
                work += cells.weight(cell, p) * Tensors.contract(stress, direction);
            }
        }
        return work;
    }

    /** {@code stress += sign T strain}. */
    private void apply(double[] tangents, int point, double sign) {
        for (int i = 0, at = 36 * point; i < 6; i++, at += 6) {
            double normal = tangents[at] * strain[0] + tangents[at + 1] * strain[1] + tangents[at + 2] * strain[2];
            double shear = tangents[at + 3] * strain[3] + tangents[at + 4] * strain[4] + tangents[at + 5] * strain[5];
            stress[i] += sign * (normal + 2 * shear);
        }
    }

    @Override
    double updateResiduals(double[][] u, double[][] r) {
        for (int k = 1; k < u.length; k++) {
            addDifference(known, -1, u[k], r[k]);
        }
        return addDifference(known, -1, u[0], r[0]);
    }

    @Override
    void addDrift(double[] p, double[] f, int[] zone) {
        addDifference(factorised, 1, p, f);
    }

    private double addDifference(double[][] earlier, double sign, double[] u, double[] f) {
        double work = 0;
        for (int k = 0; k < softenedCount(); k++) {
            int cell = softened(k);
            for (int p = 0; p < cells.points(cell); p++) {
                kernel.strain(cell, p, u, strain);
                materials.elasticity(cell).stress(strain, direction);
                Arrays.fill(stress, 0);
                apply(lost[cell], p, -1);
                work += cells.weight(cell, p)
                        * (Tensors.contract(direction, strain) + Tensors.contract(stress, strain));
                apply(earlier[cell], p, 1);
                kernel.addStress(cell, p, sign, stress, f);
            }
        }
        return work;
    }

    @Override
    void markKnown() {
        for (int k = 0; k < softenedCount(); k++) {
            int cell = softened(k);
            System.arraycopy(lost[cell], 0, known[cell], 0, lost[cell].length);
        }
    }

    @Override
    void assembleDrift(Assembly assembly) {
        for (int k = 0; k < softenedCount(); k++) {
            int cell = softened(k);
            double[] drift = factorised[cell];
            Vectors.combine(1, drift, -1, lost[cell], drift, 0, drift.length);
            matrix(cell, drift, assembly.block);
            assembly.addBlock(cell, 1);
            System.arraycopy(lost[cell], 0, drift, 0, drift.length);
        }
    }

    /** {@code K = sum_p w B' T B}. */
    private void matrix(int cell, double[] tangents, double[] out) {
        int n = kernel.size(cell);
        Arrays.fill(out, 0, n * n, 0);
        for (int p = 0; p < cells.points(cell); p++) {
            for (int a = 0; a < n; a++) {
                kernel.unitStrain(cell, p, a, strain);
                Arrays.fill(stress, 0);
                apply(tangents, p, cells.weight(cell, p));
                for (int b = 0; b <= a; b++) {
                    kernel.unitStrain(cell, p, b, direction);
                    out[a * n + b] += Tensors.contract(stress, direction);
                    out[b * n + a] = out[a * n + b];
                }
            }
        }
    }

    @Override
    void save(SolverState state) {
        save(state, NOW, lost);
        save(state, FACTORISED, factorised);
        state.put(CLOSED, closedIntegrities());
    }

    private void save(SolverState state, String version, double[][] tangents) {
        double[] listed = new double[softenedCount()];
        double[] integrities = new double[listed.length];
        int size = 0;
        for (int k = 0; k < listed.length; k++) {
            listed[k] = softened(k);
            integrities[k] = integrity(softened(k));
            size += tangents[softened(k)].length;
        }
        DoubleBuffer all = DoubleBuffer.allocate(size);
        for (int k = 0; k < listed.length; k++) {
            all.put(tangents[softened(k)]);
        }
        state.put(version + ".cells", listed);
        state.put(version + ".integrity", integrities);
        state.put(version + ".tangents", all.array());
    }

    @Override
    void restore(SolverState state, String version) {
        closed = state.has(CLOSED) ? state.array(CLOSED).clone() : NONE;
        double[] listed = state.array(version + ".cells");
        double[] integrities = state.array(version + ".integrity");
        DoubleBuffer tangents = DoubleBuffer.wrap(state.array(version + ".tangents"));
        for (int k = 0; k < listed.length; k++) {
            int cell = (int) listed[k];
            list(cell);
            set(cell, integrities[k]);
            allocate(cell);
            tangents.get(lost[cell]);
        }
    }

    private void allocate(int cell) {
        if (lost[cell].length == 0) {
            lost[cell] = new double[36 * cells.points(cell)];
            known[cell] = lost[cell].clone();
            factorised[cell] = lost[cell].clone();
        }
    }

    @Override
    void addInternalForces(double[] u, double[] f) {
        for (int cell = 0; cell < known.length; cell++) {
            kernel.addForces(cell, 1, u, f);
            for (int p = 0; integrity(cell) < 1 && p < cells.points(cell); p++) {
                kernel.strain(cell, p, u, strain);
                lostStress(cell);
                kernel.addStress(cell, p, 1, stress, f);
            }
        }
    }
}

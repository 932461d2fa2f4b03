package feynkrack.fem;

import feynkrack.linalg.Vectors;
import java.nio.DoubleBuffer;
import java.util.Arrays;

/**
 * Stiffness under crack closure: {@code sigma = C : eps - (1 - s) released(eps)}. The released stress is homogeneous
 * in the strain, so its tangent is also its secant, and a linear solve with that tangent is a Newton step.
 */
final class ClosingStiffness extends Stiffness {
    private static final double[] NONE = {};

    private final CrackOpening opening;
    private final Cells cells;
    /** For each softened cell, the lost stiffness {@code (1 - s) T} at each quadrature point. */
    private final double[][] lost;

    private final double[][] known;
    private final double[][] factorised;
    private final double[] strain = new double[6];
    private final double[] direction = new double[6];
    private final double[] stress = new double[6];

    ClosingStiffness(CellMechanics mechanics) {
        super(mechanics);
        opening = new CrackOpening(mechanics);
        cells = mechanics.cells;
        lost = new double[share.length][];
        Arrays.fill(lost, NONE);
        known = lost.clone();
        factorised = lost.clone();
    }

    /** Takes the tangent at a displacement. It must be called after shares change and before they are used. */
    void follow(double[] u) {
        for (int k = 0; k < softened.size(); k++) {
            int cell = softened.get(k);
            allocate(cell);
            for (int p = 0; p < cells.points(cell); p++) {
                mechanics.strain(cell, p, u, strain);
                opening.tangent(cell, strain, lost[cell], 36 * p);
            }
            Vectors.combine(1 - share[cell], lost[cell], 0, lost[cell], lost[cell], 0, lost[cell].length);
        }
    }

    /** The work along {@code step} of the true internal forces at u, less that of the tangent's. */
    double excessWork(double[] u, double[] step) {
        double work = 0;
        for (int k = 0; k < softened.size(); k++) {
            int cell = softened.get(k);
            for (int p = 0; p < cells.points(cell); p++) {
                mechanics.strain(cell, p, u, strain);
                mechanics.strain(cell, p, step, direction);
                opening.released(cell, strain, stress);
                Vectors.combine(share[cell] - 1, stress, 0, stress, stress, 0, 6);
                apply(lost[cell], p, 1);
                work += cells.weight(cell, p) * CellMechanics.contract(stress, direction);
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
        for (int k = 0; k < softened.size(); k++) {
            int cell = softened.get(k);
            for (int p = 0; p < cells.points(cell); p++) {
                mechanics.strain(cell, p, u, strain);
                mechanics.stress(cell, strain, direction);
                Arrays.fill(stress, 0);
                apply(lost[cell], p, -1);
                work += cells.weight(cell, p)
                        * (CellMechanics.contract(direction, strain) + CellMechanics.contract(stress, strain));
                apply(earlier[cell], p, 1);
                mechanics.addStress(cell, p, sign, stress, f);
            }
        }
        return work;
    }

    @Override
    void markKnown() {
        for (int k = 0; k < softened.size(); k++) {
            int cell = softened.get(k);
            System.arraycopy(lost[cell], 0, known[cell], 0, lost[cell].length);
        }
    }

    @Override
    void assembleDrift(Assembly assembly) {
        for (int k = 0; k < softened.size(); k++) {
            int cell = softened.get(k);
            double[] drift = factorised[cell];
            Vectors.combine(1, drift, -1, lost[cell], drift, 0, drift.length);
            matrix(cell, drift, assembly.block);
            assembly.addBlock(cell, 1);
            System.arraycopy(lost[cell], 0, drift, 0, drift.length);
        }
    }

    /** {@code K = sum_p w B' T B}. */
    private void matrix(int cell, double[] tangents, double[] out) {
        int n = mechanics.size(cell);
        Arrays.fill(out, 0, n * n, 0);
        for (int p = 0; p < cells.points(cell); p++) {
            for (int a = 0; a < n; a++) {
                unitStrain(cell, p, a, strain);
                Arrays.fill(stress, 0);
                apply(tangents, p, cells.weight(cell, p));
                for (int b = 0; b <= a; b++) {
                    unitStrain(cell, p, b, direction);
                    out[a * n + b] += CellMechanics.contract(stress, direction);
                    out[b * n + a] = out[a * n + b];
                }
            }
        }
    }

    /** The strain when one component of one node moves by 1. */
    private void unitStrain(int cell, int point, int entry, double[] out) {
        int d = cells.dimension;
        int i = entry % d;
        Arrays.fill(out, 0);
        for (int j = 0; j < d; j++) {
            out[Frame.TENSOR[i][j]] = cells.gradient(cell, point, entry / d, j) * (i == j ? 1 : 0.5);
        }
    }

    /** For each softened cell: its index, its share and its tangents. */
    @Override
    double[] save(boolean factorisedOne) {
        int size = 0;
        for (int k = 0; k < softened.size(); k++) {
            size += 2 + lost[softened.get(k)].length;
        }
        DoubleBuffer saved = DoubleBuffer.allocate(size);
        for (int k = 0; k < softened.size(); k++) {
            int cell = softened.get(k);
            saved.put(cell).put(share[cell]).put((factorisedOne ? factorised : lost)[cell]);
        }
        return saved.array();
    }

    @Override
    void restore(double[] saved) {
        for (DoubleBuffer rest = DoubleBuffer.wrap(saved); rest.hasRemaining(); ) {
            int cell = (int) rest.get();
            list(cell);
            share[cell] = rest.get();
            allocate(cell);
            rest.get(lost[cell]);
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
        for (int cell = 0; cell < share.length; cell++) {
            mechanics.addForces(cell, 1, u, f);
            for (int p = 0; share[cell] < 1 && p < cells.points(cell); p++) {
                mechanics.strain(cell, p, u, strain);
                opening.released(cell, strain, stress);
                mechanics.addStress(cell, p, share[cell] - 1, stress, f);
            }
        }
    }
}

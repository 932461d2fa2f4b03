package feynkrack.equilibrium;

import feynkrack.fem.Body;
import feynkrack.fem.geometry.Cells;
import feynkrack.fem.kernels.CellKernel;
import feynkrack.fem.kernels.CellMaterials;
import feynkrack.linalg.Vectors;
import feynkrack.material.NoTensionSplit;
import feynkrack.material.Tangents;
import feynkrack.material.Tensors;
import feynkrack.parallel.Ranges;
import feynkrack.parallel.Workers;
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

    private static final int CELLS_A_TASK = 1024;

    // The tangents at each point of a softened cell.

    /** T, of the released stress. */
    private static final int RELEASED = 0;
    /** The lost stiffness {@code (1 - c) C + (c - s) T}. */
    private static final int LOST = 1;
    /** How much the last {@link #follow} added to that. */
    private static final int CHANGE = 2;
    /** The lost stiffness as it was factorised, and that less the present one. */
    private static final int FACTORISED_LOST = 3;

    private static final int DRIFT = 4;

    private final CellKernel kernel;
    private final CellMaterials materials;
    private final Cells cells;
    private final PointTangents tangents;
    /** For each cell, the count of displacements at which its T was taken. */
    private final int[] takenAt;

    private int displacements = 1;

    /** c for every cell, or nothing while all are 1. */
    private double[] closed = NONE;

    ClosingStiffness(Body body, Workers workers) {
        super(body, workers);
        kernel = body.kernel();
        materials = body.materials();
        cells = body.cells();
        tangents = new PointTangents(body, DRIFT + 1);
        takenAt = new int[cells.count()];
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

    /** Notes that the displacement is no longer the one last given to {@link #follow} or {@link #excessWork}. */
    void moved() {
        displacements++;
    }

    /** Takes the tangent at a displacement. It must come after integrities change, and residuals be updated next. */
    void follow(double[] u) {
        Ranges.forEach(workers, softenedCount(), CELLS_A_TASK, (from, to) -> {
            Point point = new Point();
            for (int k = from; k < to; k++) {
                point.follow(softened(k), u);
            }
        });
    }

    /** The work along {@code step} of the true internal forces at a new displacement u, less that of the tangent's. */
    double excessWork(double[] u, double[] step) {
        moved();
        double[] work = new double[softenedCount() / CELLS_A_TASK + 1];
        Ranges.forEach(workers, softenedCount(), CELLS_A_TASK, (from, to) -> {
            Point point = new Point();
            double sum = 0;
            for (int k = from; k < to; k++) {
                sum += point.excessWork(softened(k), u, step);
            }
            work[from / CELLS_A_TASK] = sum;
        });
        double sum = 0;
        for (double part : work) {
            sum += part;
        }
        return sum;
    }

    @Override
    double subtractChange(double[][] u, double[][] r, int from, int to) {
        Point point = new Point();
        double work = 0;
        for (int k = from; k < to; k++) {
            for (int i = 0; i < u.length; i++) {
                work += point.addForces(softened(k), CHANGE, 1, u[i], r[i], i == 0);
            }
        }
        return work;
    }

    @Override
    void addDrift(double[] p, double[] f, int from, int to) {
        addForces(DRIFT, 1, p, f, from, to);
    }

    private void addForces(int version, double sign, double[] u, double[] f, int from, int to) {
        Point point = new Point();
        for (int k = from; k < to; k++) {
            point.addForces(softened(k), version, sign, u, f, false);
        }
    }

    /** Nothing to note: each {@link #follow} replaces the change. */
    @Override
    void markKnown() {}

    @Override
    void assembleDrift(Assembly assembly) {
        for (int k = 0; k < softenedCount(); k++) {
            int cell = softened(k);
            double[] t = tangents.of(cell);
            tangents.matrix(cell, DRIFT, assembly.block);
            assembly.addBlock(cell, 1);
            for (int p = 0; p < cells.points(cell); p++) {
                System.arraycopy(t, tangents.at(p, LOST), t, tangents.at(p, FACTORISED_LOST), tangents.size);
            }
            findDrift(cell);
        }
    }

    private void findDrift(int cell) {
        double[] t = tangents.of(cell);
        for (int p = 0; p < cells.points(cell); p++) {
            for (int i = 0; i < tangents.size; i++) {
                t[tangents.at(p, DRIFT) + i] = t[tangents.at(p, FACTORISED_LOST) + i] - t[tangents.at(p, LOST) + i];
            }
        }
    }

    @Override
    void save(SolverState state) {
        save(state, NOW, LOST);
        save(state, FACTORISED, FACTORISED_LOST);
        state.put(CLOSED, closedIntegrities());
    }

    private void save(SolverState state, String version, int saved) {
        double[] listed = new double[softenedCount()];
        double[] integrities = new double[listed.length];
        int size = 0;
        for (int k = 0; k < listed.length; k++) {
            listed[k] = softened(k);
            integrities[k] = integrity(softened(k));
            size += 36 * cells.points(softened(k));
        }
        DoubleBuffer all = DoubleBuffer.allocate(size);
        for (int k = 0; k < listed.length; k++) {
            tangents.write(softened(k), saved, all);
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
        DoubleBuffer saved = DoubleBuffer.wrap(state.array(version + ".tangents"));
        for (int k = 0; k < listed.length; k++) {
            int cell = (int) listed[k];
            list(cell);
            set(cell, integrities[k]);
            tangents.read(cell, LOST, saved);
            findDrift(cell);
        }
    }

    @Override
    void addProduct(double[] u, double[] f) {
        addCellForces(kernel, true, u, f);
        addForces(LOST, -1, u, f, 0, softenedCount());
    }

    @Override
    void addInternalForces(double[] u, double[] f) {
        addCellForces(kernel, true, u, f);
        Point point = new Point();
        for (int cell = 0; cell < takenAt.length; cell++) {
            if (integrity(cell) < 1) {
                point.subtractLost(cell, u, f);
            }
        }
    }

    /** One thread's work at the quadrature points of a cell. */
    private final class Point {
        private final NoTensionSplit split = new NoTensionSplit();
        private final double[] strain = new double[6];
        private final double[] stress = new double[6];
        private final double[] other = new double[6];
        private final double[] intact = new double[tangents.size];

        private void takeReleased(int cell, int p, double[] u, double[] t) {
            kernel.strain(cell, p, u, strain);
            split.tangent(materials.elasticity(cell), strain, t, tangents.at(p, RELEASED));
        }

        void follow(int cell, double[] u) {
            double[] t = tangents.of(cell);
            for (int p = 0; p < cells.points(cell); p++) {
                if (takenAt[cell] != displacements) {
                    takeReleased(cell, p, u, t);
                }
                lose(cell, t, tangents.at(p, 0), tangents.size);
            }
            takenAt[cell] = displacements;
        }

        private void lose(int cell, double[] t, int at, int size) {
            double crushed = 1 - closed(cell);
            double opened = closed(cell) - integrity(cell);
            if (crushed > 0) {
                Arrays.fill(intact, 0);
                materials.elasticity(cell).addTangent(1, intact, 0);
            }
            for (int i = 0; i < size; i++) {
                double lost = crushed * intact[i] + opened * t[at + RELEASED * size + i];
                t[at + CHANGE * size + i] = lost - t[at + LOST * size + i];
                t[at + LOST * size + i] = lost;
                t[at + DRIFT * size + i] = t[at + FACTORISED_LOST * size + i] - lost;
            }
        }

        double excessWork(int cell, double[] u, double[] step) {
            double[] t = tangents.of(cell);
            double work = 0;
            for (int p = 0; p < cells.points(cell); p++) {
                takeReleased(cell, p, u, t);
                kernel.strain(cell, p, step, other);
                double excess =
                        along(t, p, LOST, other) - (closed(cell) - integrity(cell)) * along(t, p, RELEASED, other);
                if (closed(cell) < 1) {
                    materials.elasticity(cell).stress(strain, stress);
                    excess -= (1 - closed(cell)) * Tensors.contract(stress, other);
                }
                work += cells.weight(cell, p) * excess;
            }
            takenAt[cell] = displacements;
            return work;
        }

        /** {@code direction : tangent : strain}. */
        private double along(double[] t, int p, int version, double[] direction) {
            Tangents.apply(tangents.dimension, t, tangents.at(p, version), strain, stress);
            return Tensors.contract(stress, direction);
        }

        /** Adds the forces of a tangent, and returns {@code u K_now u} if it is wanted. */
        double addForces(int cell, int version, double sign, double[] u, double[] f, boolean workWanted) {
            double[] t = tangents.of(cell);
            double work = 0;
            for (int p = 0; p < cells.points(cell); p++) {
                kernel.strain(cell, p, u, strain);
                Tangents.apply(tangents.dimension, t, tangents.at(p, version), strain, stress);
                kernel.addStress(cell, p, sign, stress, f);
                if (workWanted) {
                    materials.elasticity(cell).stress(strain, other);
                    work += cells.weight(cell, p) * (Tensors.contract(other, strain) - along(t, p, LOST, strain));
                }
            }
            return work;
        }

        /** Adds the forces of the damaged stress less the intact one. */
        void subtractLost(int cell, double[] u, double[] f) {
            for (int p = 0; p < cells.points(cell); p++) {
                kernel.strain(cell, p, u, strain);
                split.released(materials.elasticity(cell), strain, stress);
                materials.elasticity(cell).stress(strain, other);
                Vectors.combine(integrity(cell) - closed(cell), stress, closed(cell) - 1, other, stress, 0, 6);
                kernel.addStress(cell, p, 1, stress, f);
            }
        }
    }
}

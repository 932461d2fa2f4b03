package feynkrack.fem;

import feynkrack.fem.geometry.Cells;
import feynkrack.fem.kernels.CellKernel;
import feynkrack.fem.kernels.CellMaterials;
import feynkrack.linalg.Vectors;
import feynkrack.material.CellStrain;
import feynkrack.material.Elasticity;
import feynkrack.material.NoTensionSplit;
import feynkrack.material.Tensors;

/**
 * The stress, strain and dissipation of damaged cells.  One instance serves one thread.
 */
public final class DamagedCells {
    private final Cells cells;
    private final CellMaterials materials;
    private final CellKernel kernel;
    private final boolean closure;
    private final NoTensionSplit split = new NoTensionSplit();
    private final CellStrain points = new CellStrain();
    private final double[] strain = new double[6];
    private final double[] other = new double[6];
    private final double[] stress = new double[6];

    public DamagedCells(Body body) {
        cells = body.cells();
        materials = body.materials();
        kernel = body.kernel();
        closure = body.spec().model().closure();
    }

    /** The volume mean of the strain. */
    void strain(int cell, double[] u, double[] out) {
        kernel.strain(cell, u, points);
        System.arraycopy(points.mean(), 0, out, 0, 6);
        materials.elasticity(cell).completeStrain(out);
    }

    /** The volume mean of the stress; under closure, {@code closed C : eps - (closed - open) released(eps)}. */
    void stress(int cell, double[] u, Integrity integrity, double[] out) {
        Elasticity elasticity = materials.elasticity(cell);
        double open = integrity.open()[cell];
        double closed = closure ? integrity.closed(cell) : open;
        kernel.strain(cell, u, points);
        elasticity.stress(points.mean(), out);
        if (closed < 1) {
            Vectors.combine(closed, out, 0, out, out, 0, 6);
        }
        for (int p = 0; p < points.points() && open < closed; p++) {
            split.released(elasticity, points.at(p), stress);
            Vectors.combine(1, out, (open - closed) * points.fraction(p), stress, out, 0, 6);
        }
        elasticity.completeStress(out);
    }

    /**
     * The energy that a cell dissipates between two states: {@code V eps_0 : C : eps_1 / 2} for each unit of integrity
     * that it loses. Under closure, the released stress goes with the open integrity and the rest with the closed one.
     */
    public double dissipation(int cell, double[] u0, Integrity before, double[] u1, Integrity after) {
        double opened = before.open()[cell] - after.open()[cell];
        double crushed = closure ? before.closed(cell) - after.closed(cell) : opened;
        Elasticity elasticity = materials.elasticity(cell);
        double sum = 0;
        for (int p = 0; (opened != 0 || crushed != 0) && p < cells.points(cell); p++) {
            kernel.strain(cell, p, u0, strain);
            kernel.strain(cell, p, u1, other);
            elasticity.stress(strain, stress);
            double work = crushed * Tensors.contract(stress, other);
            if (opened != crushed) {
                work += (opened - crushed)
                        * (releasedWork(elasticity, strain, other) + releasedWork(elasticity, other, strain))
                        / 2;
            }
            sum += cells.weight(cell, p) * work / 2;
        }
        return sum;
    }

    private double releasedWork(Elasticity elasticity, double[] of, double[] along) {
        split.released(elasticity, of, stress);
        return Tensors.contract(stress, along);
    }
}

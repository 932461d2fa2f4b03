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
 * The stress, strain and dissipation of damaged cells. A cell's integrity is the fraction of its intact stiffness that
 * it has left. One instance serves one thread.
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
        points.mean(out);
        materials.elasticity(cell).completeStrain(out);
    }

    /** The volume mean of the stress. */
    void stress(int cell, double[] u, double integrity, double[] out) {
        Elasticity elasticity = materials.elasticity(cell);
        kernel.strain(cell, u, points);
        points.mean(strain);
        elasticity.stress(strain, out);
        if (integrity < 1 && closure) {
            for (int p = 0; p < points.points(); p++) {
                split.released(elasticity, points.at(p), stress);
                Vectors.combine(1, out, (integrity - 1) * points.fraction(p), stress, out, 0, 6);
            }
        } else if (integrity < 1) {
            Vectors.combine(integrity, out, 0, out, out, 0, 6);
        }
        elasticity.completeStress(out);
    }

    /**
     * The energy that a cell dissipates for each unit of integrity that it loses between two displacements:
     * {@code V eps_0 : C : eps_1 / 2}, or under closure the same with the released stress.
     */
    public double releaseRate(int cell, double[] before, double[] after) {
        double sum = 0;
        for (int p = 0; p < cells.points(cell); p++) {
            kernel.strain(cell, p, before, strain);
            kernel.strain(cell, p, after, other);
            double work = degradedWork(cell, strain, other);
            sum += cells.weight(cell, p) * (work + (closure ? degradedWork(cell, other, strain) : work)) / 4;
        }
        return sum;
    }

    private double degradedWork(int cell, double[] of, double[] along) {
        if (closure) {
            split.released(materials.elasticity(cell), of, stress);
        } else {
            materials.elasticity(cell).stress(of, stress);
        }
        return Tensors.contract(stress, along);
    }
}

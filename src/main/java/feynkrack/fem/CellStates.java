package feynkrack.fem;

import feynkrack.linalg.Vectors;
import feynkrack.spec.Model;

/** The stress, strain and dissipation of damaged cells. One instance serves one thread. */
public final class CellStates {
    private final Cells cells;
    private final CellMechanics mechanics;
    private final CrackOpening opening;
    private final Model model;
    private final double[] strain = new double[6];
    private final double[] other = new double[6];
    private final double[] stress = new double[6];

    public CellStates(Body body) {
        cells = body.cells();
        mechanics = body.mechanics();
        opening = new CrackOpening(mechanics);
        model = body.spec().model();
    }

    /** The volume mean of the strain; in plane stress {@code eps_zz = -nu / (1 - nu) (eps_xx + eps_yy)}. */
    void strain(int cell, double[] u, double[] out) {
        meanStrain(cell, u, out);
        if (model.plane() == Model.Plane.STRESS) {
            int m = mechanics.material[cell];
            out[2] = -mechanics.lambda[m] / (2 * mechanics.mu[m]) * (out[0] + out[1]);
        }
    }

    private void meanStrain(int cell, double[] u, double[] out) {
        mechanics.strain(cell, 0, u, out);
        double volume = cells.weight(cell, 0);
        for (int p = 1; p < cells.points(cell); p++) {
            mechanics.strain(cell, p, u, other);
            volume += cells.weight(cell, p);
            double part = cells.weight(cell, p) / volume;
            Vectors.combine(1 - part, out, part, other, out, 0, 6);
        }
    }

    /** The volume mean of the stress; in plane strain {@code sigma_zz = nu (sigma_xx + sigma_yy)}. */
    void stress(int cell, double[] u, double share, double[] out) {
        meanStrain(cell, u, strain);
        mechanics.stress(cell, strain, out);
        if (share < 1 && model.closure()) {
            for (int p = 0; p < cells.points(cell); p++) {
                mechanics.strain(cell, p, u, strain);
                opening.released(cell, strain, stress);
                Vectors.combine(1, out, (share - 1) * cells.weight(cell, p) / cells.volumes()[cell], stress, out, 0, 6);
            }
        } else if (share < 1) {
            Vectors.combine(share, out, 0, out, out, 0, 6);
        }
        if (model.plane() == Model.Plane.STRAIN) {
            int m = mechanics.material[cell];
            out[2] = mechanics.lambda[m] / (2 * (mechanics.lambda[m] + mechanics.mu[m])) * (out[0] + out[1]);
        }
    }

    /**
     * The energy that a cell dissipates for each unit of stiffness share that it loses between two displacements:
     * {@code V eps_0 : C : eps_1 / 2}, or under closure the same with the released stress.
     */
    public double releaseRate(int cell, double[] before, double[] after) {
        double sum = 0;
        for (int p = 0; p < cells.points(cell); p++) {
            mechanics.strain(cell, p, before, strain);
            mechanics.strain(cell, p, after, other);
            double work = degradedWork(cell, strain, other);
            sum += cells.weight(cell, p) * (work + (model.closure() ? degradedWork(cell, other, strain) : work)) / 4;
        }
        return sum;
    }

    private double degradedWork(int cell, double[] of, double[] along) {
        if (model.closure()) {
            opening.released(cell, of, stress);
        } else {
            mechanics.stress(cell, of, stress);
        }
        return CellMechanics.contract(stress, along);
    }
}

package feynkrack.fem;

import feynkrack.spec.Model;
import java.util.Arrays;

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
        Arrays.fill(out, 0);
        for (int p = 0; p < cells.points(cell); p++) {
            mechanics.strain(cell, p, u, strain);
            Vectors.combine(1, out, cells.weight(cell, p) / cells.volumes()[cell], strain, out, 0, 6);
        }
        if (model.plane() == Model.Plane.STRESS) {
            int m = mechanics.material[cell];
            out[2] = -mechanics.lambda[m] / (2 * mechanics.mu[m]) * (out[0] + out[1]);
        }
    }

    /** The volume mean of the stress; in plane strain {@code sigma_zz = nu (sigma_xx + sigma_yy)}. */
    void stress(int cell, double[] u, double share, double[] out) {
        Arrays.fill(out, 0);
        for (int p = 0; p < cells.points(cell); p++) {
            double w = cells.weight(cell, p) / cells.volumes()[cell];
            mechanics.strain(cell, p, u, strain);
            mechanics.stress(cell, strain, stress);
            if (model.closure() && share < 1) {
                opening.released(cell, strain, other);
                Vectors.combine(1, stress, share - 1, other, stress, 0, 6);
            } else {
                w *= share;
            }
            Vectors.combine(1, out, w, stress, out, 0, 6);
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
            sum += cells.weight(cell, p) * (degradedWork(cell, strain, other) + degradedWork(cell, other, strain)) / 4;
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

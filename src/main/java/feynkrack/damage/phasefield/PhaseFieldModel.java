package feynkrack.damage.phasefield;

import feynkrack.damage.Staggering;
import feynkrack.damage.Target;
import feynkrack.fem.Equilibrium;
import feynkrack.solution.SolverState;
import java.util.Map;

/**
 * The cohesive phase field in its hybrid form: {@code div(w sigma) = 0} and
 * {@code (3/4) l^2 lap(s) - w'(s) Hist + 3/8 = 0}, with {@code Hist} the largest {@code max(Fc, F)} so far. The damage
 * that it hands out is the loss of stiffness, {@code 1 - w}.
 */
final class PhaseFieldModel extends Staggering {
    private final Band band;
    private final BoundedNewton field;
    /** The accepted d of each unknown, and what the last step added to it. */
    private final double[] acceptedField;

    private final double[] fieldTrend;

    PhaseFieldModel(PhaseFieldPlan plan, Equilibrium equilibrium) {
        super(plan.body(), equilibrium, plan.strength(), plan.workers());
        band = new Band(plan.body(), plan.structure(), plan.strength(), zone::add);
        field = new BoundedNewton(band, plan.structure(), plan.workers());
        acceptedField = new double[field.d.length];
        fieldTrend = new double[field.d.length];
        for (int cell = 0; cell < accepted.length; cell++) {
            double damage = plan.initial()[cell];
            if (damage > 0) {
                zone.add(cell);
                accepted[cell] = killedBy(damage);
                if (Double.isFinite(plan.strength()[cell])) {
                    holdCracked(band.join(cell), damage);
                }
            }
        }
    }

    /** Bounds the field at a cell's corners from below, by the value at which the cell has a given damage. */
    private void holdCracked(BandCell cell, double damage) {
        for (int unknown : cell.unknowns) {
            band.open(unknown);
            field.least[unknown] = Math.max(field.least[unknown], cell.degradation.inverse(1 - damage));
        }
    }

    @Override
    protected double settle(Target target, double[] y) {
        for (int k = 0; k < zone.cells.size(); k++) {
            int cell = zone.cells.get(k);
            double drive = zone.drive[cell];
            BandCell entry = drive > 1 ? band.join(cell) : band.find(cell);
            if (entry != null) {
                entry.history = Math.max(entry.acceptedHistory, drive * drive);
            }
        }
        double unsettled = band.cells.isEmpty() ? 0 : field.minimise(tolerance / 5);
        for (int k = 0; k < zone.cells.size(); k++) {
            int cell = zone.cells.get(k);
            BandCell entry = band.find(cell);
            double share = entry == null ? 1 : entry.degradation.value(entry.meanOf(field.d));
            double killed = share < 1 ? -Math.log(share + BoundedNewton.FLOOR * (1 - share)) : 0;
            y[k] = Math.max(accepted[cell], killed);
        }
        return unsettled;
    }

    @Override
    protected void conclude(double[] y) {
        // The image is already that of the field.
    }

    @Override
    protected void remember(double[] y) {
        for (BandCell cell : band.cells) {
            cell.acceptedHistory = cell.history;
        }
        for (int k = 0; k < band.unknowns.size(); k++) {
            int i = band.unknowns.get(k);
            fieldTrend[i] = field.d[i] - acceptedField[i];
            acceptedField[i] = field.d[i];
        }
    }

    @Override
    protected void extrapolate(double ratio) {
        field.startAt(acceptedField, ratio, fieldTrend);
    }

    /** Nodal values are stored cell by cell, so that they outlive a change of ordering. */
    @Override
    public void save(Map<String, double[]> arrays) {
        double[] rows = new double[3 * zone.cells.size()];
        for (int k = 0; k < zone.cells.size(); k++) {
            rows[3 * k] = zone.cells.get(k);
            rows[3 * k + 1] = accepted[zone.cells.get(k)];
            rows[3 * k + 2] = trend[k];
        }
        int size = 0;
        for (BandCell cell : band.cells) {
            size += 2 + 3 * cell.unknowns.length;
        }
        double[] values = new double[size];
        int at = 0;
        for (BandCell cell : band.cells) {
            values[at++] = cell.cell;
            values[at++] = cell.acceptedHistory;
            for (int i : cell.unknowns) {
                values[at++] = band.open[i] ? 1 : 0;
                values[at++] = acceptedField[i];
                values[at++] = fieldTrend[i];
            }
        }
        arrays.put("phasefield.zone", rows);
        arrays.put("phasefield.band", values);
        arrays.put("phasefield.stride", new double[] {acceptedStride});
    }

    @Override
    public void restore(SolverState state, double factor, double strideScale) {
        double[] rows = state.get("phasefield.zone");
        for (int k = 0; k < rows.length / 3; k++) {
            zone.add((int) rows[3 * k]);
            accepted[(int) rows[3 * k]] = rows[3 * k + 1];
            trend[k] = rows[3 * k + 2];
        }
        double[] values = state.get("phasefield.band");
        for (int at = 0; at < values.length; ) {
            BandCell cell = band.join((int) values[at++]);
            cell.acceptedHistory = values[at++];
            cell.history = cell.acceptedHistory;
            for (int i : cell.unknowns) {
                band.open[i] = values[at++] != 0;
                acceptedField[i] = values[at++];
                fieldTrend[i] = values[at++];
            }
        }
        resume(factor, strideScale * state.get("phasefield.stride")[0]);
    }
}

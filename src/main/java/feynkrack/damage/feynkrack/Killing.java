package feynkrack.damage.feynkrack;

import feynkrack.damage.ProcessZone;
import feynkrack.damage.nonlocal.Averaging;
import feynkrack.fem.Body;
import feynkrack.linalg.IntList;

/**
 * The averaged killing integral y at frozen strain: the root of {@code y = y0 + W dH(exp(-y/2) drive)}. Plain
 * substitution oscillates behind a crack's tip, so each sweep is a Newton step with row sums for the Jacobian. Iterates
 * are arrays over the process zone's list of cells.
 */
final class Killing {
    /** y0, as accepted, for every cell. */
    final double[] accepted;
    /** The z above which each cell's H grows. */
    final double[] threshold;

    private final KillingLaw law;
    private final ProcessZone zone;
    private final Averaging averaging;
    /** {@code g0 strength}. */
    private final double[] rate;
    /** {@code threshold exp(y0 / 2)}: no lower drive can add damage. */
    private final double[] leastDrive;
    /** Pairs of dH and {@code -d(dH)/dy} for each source, and their weighted sums for each receiver. */
    private final double[] increments;

    private final double[] sums;
    /** z for each place in the zone, where it has been worked out in this sweep; otherwise 0. */
    private final double[] stress;

    private final IntList sources = new IntList();
    private final IntList reached = new IntList();

    Killing(Body body, double[] strength, double[] accepted, ProcessZone zone, Averaging averaging) {
        law = KillingLaw.of(body.spec().model());
        this.zone = zone;
        this.averaging = averaging;
        int count = strength.length;
        this.accepted = accepted;
        threshold = new double[count];
        rate = new double[count];
        for (int cell = 0; cell < count; cell++) {
            threshold[cell] = 1;
            rate[cell] = body.materials().of(cell).g0() * strength[cell];
        }
        leastDrive = threshold.clone();
        increments = new double[2 * count];
        sums = new double[2 * count];
        stress = new double[count];
    }

    /** Works out what each cell would add at y, and spreads it. Cells that this reaches join the zone. */
    void spread(double[] y) {
        sources.clear();
        for (int k = 0; k < zone.cells.size(); k++) {
            int cell = zone.cells.get(k);
            sums[2 * cell] = 0;
            sums[2 * cell + 1] = 0;
            stress[k] = 0;
            if (zone.drive[cell] > leastDrive[cell]) {
                double z = zone.drive[cell] * Math.exp(-y[k] / 2);
                stress[k] = z;
                if (z > threshold[cell]) {
                    increments[2 * cell] = rate[cell] * law.increase(z, threshold[cell]);
                    increments[2 * cell + 1] = rate[cell] * law.slope(z) * z / 2;
                    sources.add(cell);
                }
            }
        }
        averaging.prepare(sources, reached);
        for (int k = 0; k < reached.size(); k++) {
            zone.add(reached.get(k));
        }
        averaging.spread(sources, increments, sums);
    }

    /** {@code y0 + W dH} for a cell, after {@link #spread}. */
    double demanded(int cell) {
        return accepted[cell] + averaging.scale(cell) * sums[2 * cell];
    }

    /** How fast that falls as y rises all around the cell. It rises twice as fast with the drives' logarithm. */
    double feedback(int cell) {
        return averaging.scale(cell) * sums[2 * cell + 1];
    }

    /** Takes a share of the Newton step after {@link #spread}, and returns its largest entry. */
    double step(double[] y, double damping) {
        double largest = 0;
        for (int k = 0; k < zone.cells.size(); k++) {
            int cell = zone.cells.get(k);
            double change = (demanded(cell) - y[k]) / (1 + feedback(cell));
            y[k] += damping * change;
            largest = Math.abs(change) > largest ? Math.abs(change) : largest;
        }
        return largest;
    }

    /** Replaces y with exactly the average of the H that it leads to, which is what {@link #accept} takes. */
    void conclude(double[] y) {
        spread(y);
        for (int k = 0; k < zone.cells.size(); k++) {
            int cell = zone.cells.get(k);
            if (stress[k] == 0 && law == KillingLaw.INCREMENTAL) {
                stress[k] = zone.drive[cell] * Math.exp(-y[k] / 2);
            }
            y[k] = demanded(cell);
        }
    }

    /** Makes the concluded iterate history. */
    void accept(double[] y) {
        for (int k = 0; k < zone.cells.size(); k++) {
            int cell = zone.cells.get(k);
            set(cell, y[k], law.nextThreshold(stress[k], threshold[cell]));
        }
    }

    void set(int cell, double y, double z) {
        if (y != accepted[cell] || z != threshold[cell]) {
            accepted[cell] = y;
            threshold[cell] = z;
            leastDrive[cell] = z * Math.exp(y / 2);
        }
    }

    double leastDrive(int cell) {
        return leastDrive[cell];
    }
}

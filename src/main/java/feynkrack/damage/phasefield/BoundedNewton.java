package feynkrack.damage.phasefield;

import feynkrack.linalg.SystemStructure;
import feynkrack.parallel.Workers;

/**
 * The phase field at a given history: the minimum of a convex energy between the bounds {@code least <= d <= 1}, by
 * Bertsekas's projected Newton method with a backtracking line search.
 */
final class BoundedNewton {
    /** Added to the integrity w wherever its logarithm is taken, so that a broken cell has a finite one. */
    static final double FLOOR = 1e-7;

    private static final int MOST_STEPS = 80;
    private static final int MOST_HALVINGS = 30;
    /** The fraction of its first change below which a solve ends, while the strain is itself far from converged. */
    private static final double SETTLE = 0.1;

    /** One value an unknown. */
    final double[] d;
    /** Above 0 on existing cracks. */
    final double[] least;

    private final Band band;
    private final NewtonSystem system;
    private final double[] gradient;
    private final double[] diagonal;
    private final double[] direction;
    private final double[] step;
    private final boolean[] free;
    /** Of the last trial step: the largest {@code |change of ln w| w^(1/4)} in a cell. */
    private double change;

    BoundedNewton(Band band, SystemStructure structure, Workers workers) {
        this.band = band;
        system = new NewtonSystem(band, structure, workers);
        d = new double[structure.size()];
        least = new double[d.length];
        gradient = new double[d.length];
        diagonal = new double[d.length];
        direction = new double[d.length];
        step = new double[d.length];
        free = new boolean[d.length];
    }

    /** Starts from {@code from + ratio trend}, and from a new factor, so that no earlier step shapes the route. */
    void startAt(double[] from, double ratio, double[] trend) {
        for (int k = 0; k < band.unknowns.size(); k++) {
            int i = band.unknowns.get(k);
            d[i] = bounded(i, from[i] + ratio * trend[i]);
        }
        system.forget();
    }

    /** Moves d to the minimum, and returns 0, or the change still to be made if it did not get there. */
    double minimise(double accuracy) {
        double goal = accuracy;
        double full = 0;
        for (int k = 0; k < MOST_STEPS; k++) {
            do {
                linearise();
            } while (widen(accuracy));
            aim();
            boolean falls = tryStep(1);
            full = change;
            for (int halvings = 1; !falls && full >= accuracy && halvings <= MOST_HALVINGS; halvings++) {
                falls = tryStep(Math.scalb(1.0, -halvings));
            }
            if (!falls && !(full < accuracy)) {
                return full;
            }
            for (int j = 0; j < band.unknowns.size(); j++) {
                int i = band.unknowns.get(j);
                d[i] = bounded(i, d[i] + step[i]);
            }
            if (full < goal) {
                // A rough solve is no converged one, though the iterate may happen to agree with it.
                return full < accuracy ? 0 : full;
            }
            goal = k == 0 ? Math.max(goal, SETTLE * full) : goal;
        }
        return full;
    }

    private void linearise() {
        for (int k = 0; k < band.unknowns.size(); k++) {
            gradient[band.unknowns.get(k)] = 0;
            diagonal[band.unknowns.get(k)] = 0;
        }
        for (BandCell cell : band.cells) {
            cell.linearise(d, gradient, diagonal);
        }
    }

    /** Opens the unknowns that would change their cells' stiffness noticeably, and tells whether cells joined. */
    private boolean widen(double accuracy) {
        int cells = band.cells.size();
        for (int k = 0, count = band.unknowns.size(); k < count; k++) {
            int i = band.unknowns.get(k);
            if (!band.open[i] && -gradient[i] * band.sensitivity[i] > 0.01 * accuracy * diagonal[i]) {
                band.open(i);
            }
        }
        return band.cells.size() > cells;
    }

    /** An unknown that its own gradient would carry past a bound goes to that bound; the others take Newton's step. */
    private void aim() {
        for (int k = 0; k < band.unknowns.size(); k++) {
            int i = band.unknowns.get(k);
            double alone = d[i] - gradient[i] / diagonal[i];
            free[i] = band.open[i] && alone > least[i] && alone < 1;
            direction[i] = band.open[i] && !free[i] ? bounded(i, alone) - d[i] : 0;
        }
        system.solve(free, gradient, diagonal, direction);
    }

    /** Sets the step to a fraction of the direction, within the bounds, and tells whether the energy falls enough. */
    private boolean tryStep(double fraction) {
        double promised = 0;
        for (int k = 0; k < band.unknowns.size(); k++) {
            int i = band.unknowns.get(k);
            step[i] = bounded(i, d[i] + fraction * direction[i]) - d[i];
            promised += gradient[i] * step[i];
        }
        double gained = 0;
        change = 0;
        for (BandCell cell : band.cells) {
            double after = cell.degradation.value(cell.meanOf(d) + cell.meanOf(step));
            gained += cell.gain(d, step, after);
            double root = Math.sqrt(Math.min(after, cell.integrity()) + FLOOR);
            change = Math.max(change, Math.abs(after - cell.integrity()) / (root * Math.sqrt(root)));
        }
        return gained <= 1e-4 * Math.min(promised, 0);
    }

    private double bounded(int unknown, double value) {
        return value < least[unknown] ? least[unknown] : value > 1 ? 1 : value;
    }
}

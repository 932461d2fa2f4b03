package feynkrack.damage.feynkrack;

import feynkrack.damage.ProcessZone;
import feynkrack.damage.Target;

/** Steers the load factor, sweep by sweep at frozen stiffness, so that a step adds a given volume of damage. */
final class GrowthConstraint {
    /** The largest change of the factor in one sweep, as a share of it. */
    private static final double LARGEST_CHANGE = 0.1;

    private static final double PROBE = 1e-4;

    private final ProcessZone zone;
    private final Killing killing;
    private final double[] volumes;
    /** The derivative of each cell's drive with respect to the factor. */
    private final double[] slope;

    GrowthConstraint(ProcessZone zone, Killing killing, double[] volumes) {
        this.zone = zone;
        this.killing = killing;
        this.volumes = volumes;
        slope = new double[volumes.length];
    }

    /** Takes the drives' slopes at the factor for which the zone has just measured them. */
    void linearise(Target.Growth target, double factor) {
        double probe = PROBE * target.scale();
        zone.measure(factor + probe, slope);
        for (int k = 0; k < zone.cells.size(); k++) {
            int cell = zone.cells.get(k);
            slope[cell] = zone.drive[cell] < 1 && factor != 0
                    ? zone.drive[cell] / factor
                    : (slope[cell] - zone.drive[cell]) / probe;
        }
    }

    /** After a sweep, moves the drives and y by a Newton step on the factor, and returns the factor's change. */
    double correct(Target.Growth target, double factor, double[] y, double damping) {
        double grown = 0;
        double rate = 0;
        for (int k = 0; k < zone.cells.size(); k++) {
            int cell = zone.cells.get(k);
            if (y[k] != killing.accepted[cell]) {
                double survival = Math.exp(-y[k]);
                grown += volumes[cell] * (Math.exp(-killing.accepted[cell]) - survival);
                rate += volumes[cell] * survival * response(cell);
            }
        }
        double logSlope = logSlope(target);
        double most = LARGEST_CHANGE * Math.max(Math.abs(factor), 0.1 * Math.abs(target.scale()));
        double wanted =
                rate > 0 ? (target.amount() - grown) / (rate * logSlope) : Math.copySign(most / 4, target.scale());
        double change = damping * Math.max(-most, Math.min(most, wanted));
        for (int k = 0; k < zone.cells.size(); k++) {
            int cell = zone.cells.get(k);
            y[k] = Math.max(killing.accepted[cell], y[k] + response(cell) * logSlope * change);
            zone.drive[cell] += slope[cell] * change;
        }
        return change;
    }

    /** The derivative of y with respect to the drives' logarithm. */
    private double response(int cell) {
        double feedback = killing.feedback(cell);
        return 2 * feedback / (1 + feedback);
    }

    /** The derivative of the loading cells' drives' logarithm with respect to the factor. */
    private double logSlope(Target.Growth target) {
        double slopes = 0;
        double drives = 0;
        for (int k = 0; k < zone.cells.size(); k++) {
            int cell = zone.cells.get(k);
            if (zone.drive[cell] > killing.leastDrive(cell)) {
                slopes += volumes[cell] * slope[cell] / killing.leastDrive(cell);
                drives += volumes[cell] * zone.drive[cell] / killing.leastDrive(cell);
            }
        }
        return slopes != 0 ? slopes / drives : 1 / target.scale();
    }
}

package feynkrack.crack;

import java.util.Arrays;

/**
 * Which way the ground rises on the way up to each node of a band. Every node is joined to a lower one by its steepest
 * edge, and sums the direction of the gradient along that path, weighted by the height gained. The sums agree along one
 * flank of a ridge however rough its top is, and oppose each other across it.
 */
final class Flanks {
    /** A flank must rise this much, which ripples on level ground do not. */
    private static final double PROMINENCE = 0.5;

    /** Material below this height moves with the face of the crack on its side. */
    private static final double SOUND = 0.3;

    private final Band band;
    private final Vec[] gradient;
    private final Vec[] rise;
    private final Vec[] direction;
    private final int[] below;
    private final int[] foot;

    Flanks(Band band) {
        this.band = band;
        int size = band.size();
        gradient = new Vec[size];
        rise = new Vec[size];
        below = new int[size];
        foot = new int[size];
        for (int i = 0; i < size; i++) {
            gradient[i] = band.gradient(i);
            below[i] = steepest(i);
        }
        int[] path = new int[size];
        for (int i = 0; i < size; i++) {
            int length = 0;
            for (int at = i; at >= 0 && rise[at] == null; at = below[at]) {
                path[length++] = at;
            }
            while (length > 0) {
                climb(path[--length]);
            }
        }
        direction = new Vec[size];
        for (int i = 0; i < size; i++) {
            direction[i] = rise[i].length() < PROMINENCE ? Vec.ZERO : rise[i].unit();
        }
    }

    /** The cosine of the angle between the flanks of two nodes; 1 if either is on level ground. */
    double agreement(int a, int b) {
        Vec u = direction[a];
        Vec v = direction[b];
        return u.dot(u) > 0 && v.dot(v) > 0 ? u.dot(v) : 1;
    }

    /** Whether the flanks of two nodes come up from different sides, as to a ridge, and not out of one valley. */
    boolean converge(int a, int b) {
        Vec footA = band.position(foot[a]);
        Vec footB = band.position(foot[b]);
        double paths = band.position(a).minus(footA).length()
                + band.position(b).minus(footB).length();
        return footB.minus(footA).dot(normal(a, b)) > 0.15 * paths;
    }

    /** The normal of the ridge between two opposed nodes, pointing to the side of the second. */
    Vec normal(int a, int b) {
        return direction[a].minus(direction[b]).unit();
    }

    Vec gradient(int index) {
        return gradient[index];
    }

    /** The nearest node down a node's flank that is nearly sound, or else the flank's lowest. */
    int foot(int index) {
        return foot[index];
    }

    private int steepest(int index) {
        int best = -1;
        double steepest = 0;
        for (int node : band.neighbours(index)) {
            int other = band.index(node);
            double drop = other < 0 ? 0 : band.height(index) - band.height(other);
            if (drop > 0) {
                double slope = drop / band.position(index).minus(band.position(other)).length();
                if (slope > steepest) {
                    steepest = slope;
                    best = other;
                }
            }
        }
        return best;
    }

    private void climb(int index) {
        int lower = below[index];
        if (lower < 0) {
            rise[index] = Vec.ZERO;
            foot[index] = index;
        } else {
            Vec uphill = gradient[index].plus(gradient[lower]).unit();
            rise[index] = rise[lower].plus(band.height(index) - band.height(lower), uphill);
            foot[index] = band.height(index) < SOUND ? index : foot[lower];
        }
    }
}

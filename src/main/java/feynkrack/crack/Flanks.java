package feynkrack.crack;

import java.util.Arrays;

/**
 * Which way the ground rises on the way up to each node of a band. Every node is joined to a lower one by its steepest
 * edge, and sums the direction of the gradient along that path, weighted by the height gained. The sums agree along one
 * flank of a ridge however rough its top is, and oppose each other across it.
 */
final class Flanks {
    /** Two flanks meet in a ridge if their directions differ by more than 70 degrees. */
    private static final double COSINE = Math.cos(Math.toRadians(70));

    /** A flank must rise this much, which ripples on level ground do not. */
    private static final double PROMINENCE = 0.25;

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
            direction[i] = rise[i].length() < PROMINENCE ? Vec.ZERO : sharpened(i);
        }
    }

    /** Whether a ridge passes between two neighbours. */
    boolean opposed(int a, int b) {
        Vec u = direction[a];
        Vec v = direction[b];
        return u.dot(u) > 0 && v.dot(v) > 0 && u.dot(v) < COSINE;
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

    /** Turns a node's rise toward the axis of its neighbours', so that one on the very top still takes a side. */
    private Vec sharpened(int index) {
        Vec v = rise[index].unit();
        for (int pass = 0; pass < Integer.getInteger("sharp", 0); pass++) {
            Vec sum = Vec.ZERO;
            for (int node : band.neighbours(index)) {
                int other = band.index(node);
                if (other >= 0) {
                    sum = sum.plus(rise[other].dot(v), rise[other]);
                }
            }
            v = sum.unit();
        }
        return v;
    }
}

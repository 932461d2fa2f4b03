package feynkrack.post.crack;

/**
 * Which way the ground rises on the way up to each node of a band. Every node is joined to a lower one by its steepest
 * edge, and sums the direction of the gradient along that path, weighted by the height gained. The sums agree along one
 * flank of a ridge however rough its top is, and oppose each other across it.
 */
final class SteepestAscent {
    /** A flank must rise this much, which ripples on level ground do not. */
    private static final double PROMINENCE = 0.5;

    private final EdgeGraph topology;
    private final RidgeRegion band;
    private final double[] gradient;
    private final double[] rise;

    /** One over the length of each rise; 0 on level ground. */
    private final double[] scale;

    private final int[] below;

    /** Each node's foot plus 1, once its rise is known. */
    private final int[] feet;

    SteepestAscent(EdgeGraph topology, RidgeRegion band) {
        this.topology = topology;
        this.band = band;
        int size = band.size();
        gradient = new double[3 * size];
        rise = new double[3 * size];
        scale = new double[size];
        below = new int[size];
        feet = new int[size];
        for (int i = 0; i < size; i++) {
            survey(i);
        }
        int[] path = new int[size];
        for (int i = 0; i < size; i++) {
            climbTo(i, path);
        }
    }

    /** The cosine of the angle between the flanks of two nodes; 1 if either is on level ground. */
    double agreement(int a, int b) {
        double both = scale[a] * scale[b];
        return both > 0 ? both * product(a, b) : 1;
    }

    /** Whether the flanks of two nodes come up from different sides, as to a ridge, and not out of one valley. */
    boolean converge(int a, int b) {
        int footA = band.node(foot(a));
        int footB = band.node(foot(b));
        double[] xyz = topology.coordinates();
        double apart = 0;
        for (int k = 0; k < 3; k++) {
            apart += (xyz[3 * footB + k] - xyz[3 * footA + k]) * (direction(a, k) - direction(b, k));
        }
        double paths = topology.distance(band.node(a), footA) + topology.distance(band.node(b), footB);
        return apart > 0.15 * paths * Math.sqrt(2 - 2 * agreement(a, b));
    }

    /** One component of the unit vector up a node's flank. */
    double direction(int index, int axis) {
        return scale[index] * rise[3 * index + axis];
    }

    double gradient(int index, int axis) {
        return gradient[3 * index + axis];
    }

    /** The nearest node down a node's flank that is nearly sound, or else the flank's lowest. */
    int foot(int index) {
        return feet[index] - 1;
    }

    /** Finds a node's gradient and its steepest way down. */
    private void survey(int index) {
        int node = band.node(index);
        int[] around = topology.neighbours(node);
        double[] weights = topology.gradientWeights(node);
        double steepest = 0;
        below[index] = -1;
        for (int n = 0; n < around.length; n++) {
            double drop = band.height(index) - band.heightAt(around[n]);
            gradient[3 * index] -= drop * weights[3 * n];
            gradient[3 * index + 1] -= drop * weights[3 * n + 1];
            gradient[3 * index + 2] -= drop * weights[3 * n + 2];
            double slope = drop > 0 ? drop / topology.distance(node, around[n]) : 0;
            if (slope > steepest && band.index(around[n]) >= 0) {
                steepest = slope;
                below[index] = band.index(around[n]);
            }
        }
    }

    private void climbTo(int index, int[] path) {
        int length = 0;
        for (int at = index; at >= 0 && feet[at] == 0; at = below[at]) {
            path[length++] = at;
        }
        while (length > 0) {
            climb(path[--length]);
        }
    }

    private void climb(int index) {
        int lower = below[index];
        feet[index] = lower < 0 || band.height(index) < RidgeRegion.SOUND ? index + 1 : feet[lower];
        if (lower < 0) {
            return;
        }
        double x = gradient(index, 0) + gradient(lower, 0);
        double y = gradient(index, 1) + gradient(lower, 1);
        double z = gradient(index, 2) + gradient(lower, 2);
        double slope = Math.sqrt(x * x + y * y + z * z);
        double gain = slope > 0 ? (band.height(index) - band.height(lower)) / slope : 0;
        rise[3 * index] = rise[3 * lower] + gain * x;
        rise[3 * index + 1] = rise[3 * lower + 1] + gain * y;
        rise[3 * index + 2] = rise[3 * lower + 2] + gain * z;
        double length = Math.sqrt(product(index, index));
        scale[index] = length < PROMINENCE ? 0 : 1 / length;
    }

    private double product(int a, int b) {
        return rise[3 * a] * rise[3 * b] + rise[3 * a + 1] * rise[3 * b + 1] + rise[3 * a + 2] * rise[3 * b + 2];
    }
}

package feynkrack.crack;

import java.util.ArrayList;
import java.util.List;

/** The mesh edges that a ridge crosses, each with a point of the sheet under the same index. */
final class Crossings {
    /** Points stay this share of their edge away from its ends, so that no piece is empty. */
    private static final double MARGIN = 0.01;

    private final Topology topology;
    private final Band band;
    private final Flanks flanks;
    private final double[] displacement;
    private final List<int[]> edges = new ArrayList<>();

    /** For each node of the band, the point on each of its edges plus 1, or 0; null if there is none. */
    private final int[][] points;

    Crossings(Topology topology, Band band, double[] displacement, Sheet sheet) {
        this.topology = topology;
        this.band = band;
        this.displacement = displacement;
        flanks = new Flanks(band);
        points = new int[band.size()][];
        for (int a = 0; a < band.size(); a++) {
            for (int node : band.neighbours(a)) {
                int b = band.index(node);
                boolean high = b > a && band.height(a) + band.height(b) > Band.CRACKED / 2;
                if (high && flanks.opposed(a, b)) {
                    int point = sheet.add(summit(a, b));
                    edges.add(new int[] {band.node(a), node});
                    note(a, node, point);
                    note(b, band.node(a), point);
                }
            }
        }
    }

    int count() {
        return edges.size();
    }

    /** The two mesh nodes of a crossing. */
    int[] edge(int point) {
        return edges.get(point);
    }

    /** The point on the edge between two mesh nodes, or -1. */
    int between(int node, int other) {
        int index = band.index(node);
        if (index < 0 || points[index] == null) {
            return -1;
        }
        int[] around = band.neighbours(index);
        return points[index][Topology.indexOf(around, around.length, other)] - 1;
    }

    /** The place on a crossing's edge that is nearest to the plane through a target, with a given normal. */
    Vec slide(int point, Vec from, Vec target, Vec normal) {
        Vec start = topology.position(edge(point)[0]);
        Vec along = topology.position(edge(point)[1]).minus(start);
        double squared = along.dot(along);
        double across = along.dot(normal);
        // The second term of the divisor holds back points whose edge lies almost in the ridge.
        double step = target.minus(from).dot(normal) * across / (across * across + 0.02 * squared);
        return start.plus(clamp(from.minus(start).dot(along) / squared + step), along);
    }

    private void note(int index, int other, int point) {
        int[] around = band.neighbours(index);
        if (points[index] == null) {
            points[index] = new int[around.length];
        }
        points[index][Topology.indexOf(around, around.length, other)] = point + 1;
    }

    /** The point of an edge where the slope across the ridge is zero. */
    private Sheet.Point summit(int a, int b) {
        Vec normal = flanks.normal(a, b);
        double up = Math.max(0, flanks.gradient(a).dot(normal));
        double down = Math.max(0, -flanks.gradient(b).dot(normal));
        double t = up + down > 0 ? clamp(up / (up + down)) : 0.5;
        Vec position = band.position(a).toward(band.position(b), t);
        // Each end's height is carried to the summit along a parabola.
        double fromA = band.height(a) + up * Math.abs(position.minus(band.position(a)).dot(normal)) / 2;
        double fromB = band.height(b) + down * Math.abs(position.minus(band.position(b)).dot(normal)) / 2;
        Vec near = face(flanks.foot(a), position);
        Vec far = face(flanks.foot(b), position);
        return new Sheet.Point(position, fromA + t * (fromB - fromA), normal, far.minus(near), near.toward(far, 0.5));
    }

    /** The displacement of sound material carried on to a point, which leaves its rotation and strain out of a jump. */
    private Vec face(int foot, Vec point) {
        int node = band.node(foot);
        int[] around = topology.neighbours(node);
        double[] weights = topology.gradientWeights(node);
        Vec offset = point.minus(topology.position(node));
        Vec own = Vec.at(displacement, node);
        Vec sum = own;
        for (int k = 0; k < around.length; k++) {
            sum = sum.plus(Vec.at(weights, k).dot(offset), Vec.at(displacement, around[k]).minus(own));
        }
        return sum;
    }

    private static double clamp(double t) {
        return Math.max(MARGIN, Math.min(1 - MARGIN, t));
    }
}

package feynkrack.crack;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The mesh edges that a ridge crosses, each with a point of the sheet under the same index. */
final class Crossings {
    /** Flanks that differ by more than 70 degrees meet in a ridge. */
    private static final double OPPOSED = Math.cos(Math.toRadians(70));

    /** A ridge goes on, as into a fork, between flanks that differ by more than 35 degrees. */
    private static final double APART = Math.cos(Math.toRadians(35));

    /** Points stay this share of their edge away from its ends, so that no piece is empty. */
    private static final double MARGIN = 0.01;

    private final Topology topology;
    private final Band band;
    private final Flanks flanks;
    private final double[] displacement;
    private final Sheet sheet;
    private final List<int[]> edges = new ArrayList<>();

    /** For each node of the band, the point on each of its edges plus 1, or 0; null if there is none. */
    private final int[][] points;

    private record Doubt(int a, int b, double agreement) implements Comparable<Doubt> {
        @Override
        public int compareTo(Doubt other) {
            return Double.compare(agreement, other.agreement);
        }
    }

    Crossings(Topology topology, Band band, double[] displacement, Sheet sheet) {
        this.topology = topology;
        this.band = band;
        this.displacement = displacement;
        this.sheet = sheet;
        flanks = new Flanks(band);
        points = new int[band.size()][];
        List<Doubt> doubts = new ArrayList<>();
        for (int a = 0; a < band.size(); a++) {
            if (band.height(a) > Band.CRACKED / 3) {
                examine(a, doubts);
            }
        }
        Collections.sort(doubts);
        for (int before = -1; before != count(); ) {
            before = count();
            for (Doubt doubt : doubts) {
                if (continues(band.node(doubt.a()), band.node(doubt.b()))) {
                    add(doubt.a(), doubt.b());
                }
            }
        }
    }

    /** Looks along each edge that leads down from a node. */
    private void examine(int a, List<Doubt> doubts) {
        for (int node : band.neighbours(a)) {
            int b = band.index(node);
            if (b >= 0 && (band.height(b) < band.height(a) || (band.height(b) == band.height(a) && b > a))) {
                double agreement = flanks.agreement(a, b);
                if (agreement >= APART || !flanks.converge(a, b)) {
                    continue;
                }
                if (agreement < OPPOSED) {
                    add(a, b);
                } else if (band.height(b) > Band.CRACKED) {
                    doubts.add(new Doubt(a, b, agreement));
                }
            }
        }
    }

    /** Whether an edge that is not crossed belongs to a polygon that a ridge enters and does not leave. */
    private boolean continues(int node, int other) {
        if (between(node, other) >= 0) {
            return false;
        }
        for (int[] polygon : topology.polygonsAt(node, other)) {
            int crossed = 0;
            for (int c = 0; c < polygon.length; c++) {
                crossed += between(polygon[c], polygon[(c + 1) % polygon.length]) < 0 ? 0 : 1;
            }
            if (crossed == 1) {
                return true;
            }
        }
        return false;
    }

    private void add(int a, int b) {
        int point = sheet.add(summit(a, b));
        edges.add(new int[] {band.node(a), band.node(b)});
        note(a, band.node(b), point);
        note(b, band.node(a), point);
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

    /** Whether a point of the sheet is a crossing on the body's boundary. */
    boolean onBoundary(int point) {
        if (point >= count()) {
            return false;
        }
        List<int[]> around = topology.polygonsAt(edge(point)[0], edge(point)[1]);
        // Round an inner edge of a solid each face comes twice, and the sums of their nodes cancel.
        long unpaired = 0;
        for (int[] polygon : around) {
            long sum = 0;
            for (int node : polygon) {
                sum += node;
            }
            unpaired ^= sum;
        }
        return sheet.dimension() == 2 ? around.size() == 1 : unpaired != 0;
    }

    /** Whether two mesh nodes that have crossings lie on different flanks. */
    boolean opposed(int node, int other) {
        return flanks.agreement(band.index(node), band.index(other)) < OPPOSED;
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

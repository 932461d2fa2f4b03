package feynkrack.post.crack;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The mesh edges that a ridge crosses, each with a point of the sheet under the same index. */
final class RidgeCrossings {
    /** Flanks that differ by more than 70 degrees meet in a ridge. */
    private static final double OPPOSED = Math.cos(Math.toRadians(70));

    /** A ridge goes on, as into a fork, between flanks that differ by more than 35 degrees. */
    private static final double APART = Math.cos(Math.toRadians(35));

    /** Points stay this share of their edge away from its ends, so that no piece is empty. */
    private static final double MARGIN = 0.01;

    private final EdgeGraph topology;
    private final RidgeRegion band;
    private final SteepestAscent flanks;
    private final double[] displacement;
    private final RidgeSurface sheet;
    private final List<int[]> edges = new ArrayList<>();

    /** For each node of the band, the point on each of its edges plus 1, or 0; null if there is none. */
    private final int[][] points;

    private record Doubt(int a, int b, double agreement) implements Comparable<Doubt> {
        @Override
        public int compareTo(Doubt other) {
            return Double.compare(agreement, other.agreement);
        }
    }

    RidgeCrossings(EdgeGraph topology, RidgeRegion band, double[] displacement, RidgeSurface sheet) {
        this.topology = topology;
        this.band = band;
        this.displacement = displacement;
        this.sheet = sheet;
        flanks = new SteepestAscent(topology, band);
        points = new int[band.size()][];
        List<Doubt> doubts = new ArrayList<>();
        for (int a = 0; a < band.size(); a++) {
            if (band.height(a) > RidgeRegion.CRACKED / 3) {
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
                } else if (band.height(b) > RidgeRegion.CRACKED) {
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
        int point = summit(a, b);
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
        return points[index][EdgeGraph.indexOf(around, around.length, other)] - 1;
    }

    /** Whether two points of the sheet are both crossings on the body's boundary. */
    boolean onBoundary(int point, int other) {
        return onBoundary(point) && onBoundary(other);
    }

    private boolean onBoundary(int point) {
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

    /** Moves a crossing along its edge toward the plane of its row in another table. */
    void slide(int point, double[] targets) {
        double[] xyz = topology.coordinates();
        double[] rows = sheet.rows();
        int start = 3 * edge(point)[0];
        int end = 3 * edge(point)[1];
        int row = RidgeSurface.ROW * point;
        double squared = 0;
        double along = 0;
        double across = 0;
        double offset = 0;
        for (int k = 0; k < 3; k++) {
            double edge = xyz[end + k] - xyz[start + k];
            double position = rows[row + RidgeSurface.POSITION + k];
            double normal = targets[row + RidgeSurface.NORMAL + k];
            squared += edge * edge;
            along += edge * (position - xyz[start + k]);
            across += edge * normal;
            offset += (targets[row + RidgeSurface.POSITION + k] - position) * normal;
        }
        // The second term of the divisor holds back points whose edge lies almost in the ridge.
        double t = clamp(along / squared + offset * across / (across * across + 0.02 * squared));
        for (int k = 0; k < 3; k++) {
            rows[row + RidgeSurface.POSITION + k] = xyz[start + k] + t * (xyz[end + k] - xyz[start + k]);
        }
    }

    private void note(int index, int other, int point) {
        int[] around = band.neighbours(index);
        if (points[index] == null) {
            points[index] = new int[around.length];
        }
        points[index][EdgeGraph.indexOf(around, around.length, other)] = point + 1;
    }

    /** Adds the point of an edge where the slope across the ridge is zero. */
    private int summit(int a, int b) {
        int point = sheet.add();
        double[] rows = sheet.rows();
        double[] xyz = topology.coordinates();
        int row = RidgeSurface.ROW * point;
        int from = 3 * band.node(a);
        int to = 3 * band.node(b);
        double up = 0;
        double down = 0;
        double across = 0;
        double length = Math.sqrt(2 - 2 * flanks.agreement(a, b));
        for (int k = 0; k < 3; k++) {
            double normal = (flanks.direction(a, k) - flanks.direction(b, k)) / length;
            rows[row + RidgeSurface.NORMAL + k] = normal;
            up += flanks.gradient(a, k) * normal;
            down -= flanks.gradient(b, k) * normal;
            across += (xyz[to + k] - xyz[from + k]) * normal;
        }
        up = Math.max(0, up);
        down = Math.max(0, down);
        double t = up + down > 0 ? clamp(up / (up + down)) : 0.5;
        for (int k = 0; k < 3; k++) {
            rows[row + RidgeSurface.POSITION + k] = xyz[from + k] + t * (xyz[to + k] - xyz[from + k]);
        }
        // Each end's height is carried to the summit along a parabola.
        double fromA = band.height(a) + up * t * Math.abs(across) / 2;
        double fromB = band.height(b) + down * (1 - t) * Math.abs(across) / 2;
        rows[row + RidgeSurface.HEIGHT] = fromA + t * (fromB - fromA);
        addFace(band.node(flanks.foot(a)), -1, row);
        addFace(band.node(flanks.foot(b)), 1, row);
        return point;
    }

    /** Carries the displacement of sound material on to a point, which leaves its turn and strain out of the jump. */
    private void addFace(int foot, int side, int row) {
        double[] rows = sheet.rows();
        double[] xyz = topology.coordinates();
        int[] around = topology.neighbours(foot);
        double[] weights = topology.gradientWeights(foot);
        double own = 1;
        for (int n = 0; n < around.length; n++) {
            double weight = 0;
            for (int k = 0; k < 3; k++) {
                weight += weights[3 * n + k] * (rows[row + RidgeSurface.POSITION + k] - xyz[3 * foot + k]);
            }
            addDisplacement(around[n], weight, side, row);
            own -= weight;
        }
        addDisplacement(foot, own, side, row);
    }

    private void addDisplacement(int node, double weight, int side, int row) {
        double[] rows = sheet.rows();
        for (int k = 0; k < 3; k++) {
            rows[row + RidgeSurface.JUMP + k] += side * weight * displacement[3 * node + k];
            rows[row + RidgeSurface.DISPLACEMENT + k] += weight * displacement[3 * node + k] / 2;
        }
    }

    private static double clamp(double t) {
        return Math.max(MARGIN, Math.min(1 - MARGIN, t));
    }
}

package feynkrack.tools.validation;

import feynkrack.linalg.Vector3;
import feynkrack.post.crack.Crack;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** Measures a crack's shape where planes cut it. A plane is given by its normal and its distance from the origin. */
record Sections(Crack crack) {
    /** Where the edges of the crack's pieces pass through a plane. */
    List<Vector3> cut(Vector3 normal, double level) {
        List<Vector3> points = new ArrayList<>();
        for (int piece = 0; piece < crack.pieceCount(); piece++) {
            for (int i = 0; i < crack.dimension(); i++) {
                for (int j = 0; j < i; j++) {
                    Vector3 a = crack.corner(piece, i);
                    Vector3 b = crack.corner(piece, j);
                    double from = a.dot(normal) - level;
                    double to = b.dot(normal) - level;
                    if ((from < 0) != (to < 0)) {
                        points.add(a.toward(b, from / (from - to)));
                    }
                }
            }
        }
        return points;
    }

    /** The mean position of a cut along a direction; NaN if the plane misses the crack. */
    double mean(Vector3 normal, double level, Vector3 along) {
        return cut(normal, level).stream().mapToDouble(along::dot).average().orElse(Double.NaN);
    }

    /** How far a cut extends along a direction; 0 if the plane misses the crack. */
    double spread(Vector3 normal, double level, Vector3 along) {
        DoubleSummaryStatistics positions =
                cut(normal, level).stream().mapToDouble(along::dot).summaryStatistics();
        return Math.max(0, positions.getMax() - positions.getMin());
    }

    /** The angle in degrees from z towards x of the straight line that best fits a surface's cut at a height y. */
    double twist(double height) {
        SimpleRegression line = new SimpleRegression();
        cut(Vector3.Y, height).forEach(point -> line.addData(point.z(), point.x()));
        return Math.toDegrees(Math.atan(line.getSlope()));
    }

    /** How far the crack reaches in a direction; NaN if there is none. */
    double reach(Vector3 direction) {
        return IntStream.range(0, crack.pointCount())
                .mapToDouble(i -> crack.point(i).dot(direction))
                .max()
                .orElse(Double.NaN);
    }

    /** The number of separate lines or sheets. */
    int count() {
        int[] leader = IntStream.range(0, crack.pointCount()).toArray();
        int[] pieces = crack.pieces();
        for (int k = 0; k < pieces.length; k++) {
            leader[root(leader, pieces[k])] = root(leader, pieces[k - k % crack.dimension()]);
        }
        return (int) IntStream.of(pieces)
                .map(point -> root(leader, point))
                .distinct()
                .count();
    }

    private static int root(int[] leader, int point) {
        int at = point;
        while (leader[at] != at) {
            leader[at] = leader[leader[at]];
            at = leader[at];
        }
        return at;
    }
}

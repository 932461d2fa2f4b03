package feynkrack.crack;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A crack being worked on: points that know the two sides, and the segments or triangles between them. */
final class Sheet {
    private final int dimension;
    private final List<Point> points = new ArrayList<>();
    private int[] pieces = new int[96];
    private int length;

    /**
     * A point of the ridge.
     *
     * @param normal a unit vector, of either sign
     * @param jump the displacement on the side that the normal points to, less that on the other
     * @param displacement the mean of the two
     */
    record Point(Vec position, double height, Vec normal, Vec jump, Vec displacement) {
        Point toward(Point other, double t) {
            double side = normal.dot(other.normal) < 0 ? -1 : 1;
            return new Point(
                    position.toward(other.position, t),
                    height + t * (other.height - height),
                    normal.toward(other.normal.times(side), t).unit(),
                    jump.toward(other.jump.times(side), t),
                    displacement.toward(other.displacement, t));
        }
    }

    Sheet(int dimension) {
        this.dimension = dimension;
    }

    int dimension() {
        return dimension;
    }

    int pointCount() {
        return points.size();
    }

    int pieceCount() {
        return length / dimension;
    }

    Point point(int index) {
        return points.get(index);
    }

    void replace(int index, Point point) {
        points.set(index, point);
    }

    int add(Point point) {
        points.add(point);
        return points.size() - 1;
    }

    /** Adds the mean of the first {@code count} of some points. */
    int addMean(int[] indices, int count) {
        Point mean = point(indices[0]);
        for (int i = 1; i < count; i++) {
            mean = mean.toward(point(indices[i]), 1.0 / (i + 1));
        }
        return add(mean);
    }

    void join(int... corners) {
        if (length + dimension > pieces.length) {
            pieces = Arrays.copyOf(pieces, 2 * pieces.length);
        }
        System.arraycopy(corners, 0, pieces, length, dimension);
        length += dimension;
    }

    int corner(int piece, int corner) {
        return pieces[dimension * piece + corner];
    }

    /** Hands over the pieces, and keeps none. */
    int[] takePieces() {
        int[] taken = Arrays.copyOf(pieces, length);
        length = 0;
        return taken;
    }

    /** The pieces, and the points that they use. */
    Crack crack() {
        int[] number = new int[points.size()];
        Arrays.fill(number, -1);
        int[] renumbered = new int[length];
        int count = 0;
        for (int i = 0; i < length; i++) {
            if (number[pieces[i]] < 0) {
                number[pieces[i]] = count++;
            }
            renumbered[i] = number[pieces[i]];
        }
        new Joints(dimension, renumbered, count).orient();
        Crack crack = new Crack(dimension, new double[3 * count], renumbered, new double[count], new double[3 * count]);
        for (int i = 0; i < number.length; i++) {
            if (number[i] >= 0) {
                Point point = points.get(i);
                point.position().store(crack.points(), number[i]);
                point.displacement().store(crack.displacement(), number[i]);
                crack.opening()[number[i]] = point.jump().dot(point.normal());
            }
        }
        return crack;
    }
}

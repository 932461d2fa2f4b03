package feynkrack.post.crack;

import feynkrack.linalg.Vector3;
import java.util.Arrays;

/** A crack being worked on: points that know the two sides, and the segments or triangles between them. */
final class RidgeSurface {
    /** A point is a row of numbers, which start at these offsets. The normal, of either sign, need not be a unit. */
    static final int POSITION = 0;

    static final int DISPLACEMENT = 3;
    static final int HEIGHT = 6;
    static final int NORMAL = 7;

    /** The displacement on the side that the normal points to, less that on the other. */
    static final int JUMP = 10;

    static final int ROW = 13;

    private final int dimension;
    private double[] points = new double[64 * ROW];
    private int count;
    private int[] pieces = new int[96];
    private int length;

    RidgeSurface(int dimension) {
        this.dimension = dimension;
    }

    int dimension() {
        return dimension;
    }

    int pointCount() {
        return count;
    }

    int pieceCount() {
        return length / dimension;
    }

    /** The rows of all points, until another is added. */
    double[] rows() {
        return points;
    }

    double height(int point) {
        return points[ROW * point + HEIGHT];
    }

    Vector3 vector(int point, int offset) {
        int at = ROW * point + offset;
        return new Vector3(points[at], points[at + 1], points[at + 2]);
    }

    void set(int point, int offset, Vector3 vector) {
        System.arraycopy(vector.toArray(), 0, points, ROW * point + offset, 3);
    }

    /** Adds a point of zeros. */
    int add() {
        if (ROW * (count + 1) > points.length) {
            points = Arrays.copyOf(points, 2 * points.length);
        }
        return count++;
    }

    /** Adds the mean of the first {@code size} of some points. */
    int addMean(int[] indices, int size) {
        int mean = add();
        for (int i = 0; i < size; i++) {
            mix(points, indices[i], 1.0 / size, points, mean);
        }
        return mean;
    }

    /** Adds a fraction of one row to another, turned to face the same way. */
    static void mix(double[] rows, int point, double fraction, double[] sums, int sum) {
        int from = ROW * point;
        int to = ROW * sum;
        double facing = 0;
        for (int k = NORMAL; k < JUMP; k++) {
            facing += rows[from + k] * sums[to + k];
        }
        for (int k = 0; k < ROW; k++) {
            sums[to + k] += (k >= NORMAL && facing < 0 ? -fraction : fraction) * rows[from + k];
        }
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
        int[] number = new int[count];
        Arrays.fill(number, -1);
        int[] renumbered = new int[length];
        int used = 0;
        for (int i = 0; i < length; i++) {
            if (number[pieces[i]] < 0) {
                number[pieces[i]] = used++;
            }
            renumbered[i] = number[pieces[i]];
        }
        new PieceAdjacency(dimension, renumbered, used).orient();
        Crack crack = new Crack(dimension, new double[3 * used], renumbered, new double[used], new double[3 * used]);
        for (int i = 0; i < number.length; i++) {
            if (number[i] >= 0) {
                System.arraycopy(points, ROW * i + POSITION, crack.points(), 3 * number[i], 3);
                System.arraycopy(points, ROW * i + DISPLACEMENT, crack.displacement(), 3 * number[i], 3);
                crack.opening()[number[i]] =
                        vector(i, JUMP).dot(vector(i, NORMAL).unit());
            }
        }
        return crack;
    }
}

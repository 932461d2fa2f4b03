package feynkrack.io.report;

import feynkrack.io.paraview.ViewBox;
import feynkrack.linalg.Vector3;
import java.util.List;

/**
 * Where positions fall in a picture: to the right, down, and toward the viewer, in points.
 *
 * @param scale points to a unit of length
 */
record Projection(ViewBox frame, double scale, int width, int height) {
    /** A raster's pixels to a point. */
    static final double DENSITY = 1.5;

    /** Shows a frame as large as fits inside a margin, in a picture that is no higher than it needs to be. */
    static Projection fit(ViewBox frame, int width, int mostHeight, int margin) {
        double scale = Math.min(
                (width - 2 * margin) / frame.size().x(),
                (mostHeight - 2 * margin) / frame.size().y());
        return new Projection(frame, scale, width, (int) (scale * frame.size().y()) + 2 * margin);
    }

    Vector3 point(Vector3 position) {
        return direction(position.minus(frame.centre())).times(scale).plus(new Vector3(width / 2.0, height / 2.0, 0));
    }

    /** A vector in the picture's axes, at its own length. */
    Vector3 direction(Vector3 vector) {
        return new Vector3(vector.dot(frame.right()), -vector.dot(frame.up()), vector.dot(frame.toward()));
    }

    /** One of some positions, in the pixels of a {@link #raster}. */
    Vector3 pixel(double[] coordinates, int index) {
        return point(Vector3.at(coordinates, index)).times(DENSITY);
    }

    Raster raster() {
        return new Raster((int) (DENSITY * width), (int) (DENSITY * height));
    }

    /** Draws segments between pairs of positions. */
    void lines(Canvas canvas, double[] coordinates, List<int[]> segments, int colour, double thickness) {
        double[] x = new double[3 * segments.size()];
        double[] y = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            Vector3 end = point(Vector3.at(coordinates, segments.get(i / 3)[i % 3 % 2]));
            x[i] = i % 3 == 2 ? Double.NaN : end.x();
            y[i] = end.y();
        }
        canvas.line(x, y, colour, thickness, false);
    }

    /** How brightly a triangle of pixels is lit, from a least value up to 1. */
    static double light(Vector3 a, Vector3 b, Vector3 c, double least) {
        Vector3 lamp = new Vector3(-0.3, -0.5, 1).unit();
        return least
                + (1 - least) * Math.abs(b.minus(a).cross(c.minus(a)).unit().dot(lamp));
    }
}

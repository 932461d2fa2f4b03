package feynkrack.io.report;

import feynkrack.io.paraview.ColourMap;
import feynkrack.linalg.Vector3;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;

/** Triangles painted into pixels, the nearer over the farther. A corner is its column, row and nearness. */
final class Raster {
    private static final int LEVELS = 128;

    private final int width;
    private final int height;
    private final BufferedImage image;
    private final int[] pixels;
    private final float[] nearness;
    private final int[] colours = new int[LEVELS];

    Raster(int width, int height) {
        this.width = width;
        this.height = height;
        image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        nearness = new float[pixels.length];
        Arrays.fill(pixels, 0xffffff);
        Arrays.fill(nearness, Float.NEGATIVE_INFINITY);
    }

    /** Starts a layer, in the colours of a map, that covers all that came before. */
    void layer(ColourMap map) {
        for (int i = 0; i < LEVELS; i++) {
            colours[i] = map.colour(i / (LEVELS - 1.0));
        }
        Arrays.fill(nearness, Float.NEGATIVE_INFINITY);
    }

    /** Paints a triangle of one colour. */
    void triangle(Vector3 a, Vector3 b, Vector3 c, int colour, double light) {
        colours[0] = colour;
        triangle(a, b, c, Vector3.ZERO, light);
    }

    /** Mixes in what another raster of this size has painted: more faintly where it lies behind what is here. */
    void blend(Raster other, double inFront, double behind) {
        for (int at = 0; at < pixels.length; at++) {
            if (other.nearness[at] > Float.NEGATIVE_INFINITY) {
                pixels[at] =
                        mix(pixels[at], other.pixels[at], other.nearness[at] >= nearness[at] - 0.5 ? inFront : behind);
            }
        }
    }

    /** The colour a fraction of the way from one to another. */
    static int mix(int from, int to, double fraction) {
        int mixed = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            mixed |= (int) ((1 - fraction) * ((from >> shift) & 255) + fraction * ((to >> shift) & 255)) << shift;
        }
        return mixed;
    }

    /** How far what is painted at a pixel lies in front of it; negative infinity where nothing is. */
    double cover(Vector3 pixel) {
        boolean inside = pixel.x() >= 0 && pixel.x() < width && pixel.y() >= 0 && pixel.y() < height;
        return inside ? nearness[width * (int) pixel.y() + (int) pixel.x()] - pixel.z() : Double.NEGATIVE_INFINITY;
    }

    /**
     * Paints a triangle.
     *
     * @param values at the three corners, each as a fraction of the colour map
     * @param light from 0 for black to 1
     */
    void triangle(Vector3 a, Vector3 b, Vector3 c, Vector3 values, double light) {
        double area = (b.x() - a.x()) * (c.y() - a.y()) - (c.x() - a.x()) * (b.y() - a.y());
        if (area == 0) {
            return;
        }
        Vector3 value = slopes(a, b, c, values, area);
        Vector3 depth = slopes(a, b, c, new Vector3(a.z(), b.z(), c.z()), area);
        int first = (int) Math.max(0, Math.ceil(Math.min(a.y(), Math.min(b.y(), c.y())) - 0.5));
        int last = (int) Math.min(height - 1, Math.floor(Math.max(a.y(), Math.max(b.y(), c.y())) - 0.5));
        for (int row = first; row <= last; row++) {
            double y = row + 0.5;
            double left = Double.POSITIVE_INFINITY;
            double right = Double.NEGATIVE_INFINITY;
            for (int side = 0; side < 3; side++) {
                Vector3 from = side == 0 ? a : side == 1 ? b : c;
                Vector3 to = side == 0 ? b : side == 1 ? c : a;
                if ((from.y() <= y) != (to.y() <= y)) {
                    double x = from.x() + (y - from.y()) / (to.y() - from.y()) * (to.x() - from.x());
                    left = Math.min(left, x);
                    right = Math.max(right, x);
                }
            }
            span(
                    row,
                    (int) Math.max(0, Math.ceil(left - 0.501)),
                    Math.min(width - 1, right - 0.499),
                    value,
                    depth,
                    light);
        }
    }

    private void span(int row, int first, double last, Vector3 value, Vector3 depth, double light) {
        int shade = (int) (256 * light);
        double rowValue = value.y() * (row + 0.5) + value.z();
        double rowDepth = depth.y() * (row + 0.5) + depth.z();
        for (int column = first; column <= last; column++) {
            float near = (float) (depth.x() * (column + 0.5) + rowDepth);
            int at = row * width + column;
            if (near >= nearness[at]) {
                int level = (int) (LEVELS * (value.x() * (column + 0.5) + rowValue));
                int colour = colours[level < 0 ? 0 : Math.min(level, LEVELS - 1)];
                int redAndBlue = (((colour & 0xff00ff) * shade) >>> 8) & 0xff00ff;
                pixels[at] = redAndBlue | ((((colour & 0xff00) * shade) >> 8) & 0xff00);
                nearness[at] = near;
            }
        }
    }

    /** The p, q and r with which p x + q y + r takes the three values at the corners. */
    private static Vector3 slopes(Vector3 a, Vector3 b, Vector3 c, Vector3 values, double area) {
        double toB = values.y() - values.x();
        double toC = values.z() - values.x();
        double p = (toB * (c.y() - a.y()) - toC * (b.y() - a.y())) / area;
        double q = (toC * (b.x() - a.x()) - toB * (c.x() - a.x())) / area;
        return new Vector3(p, q, values.x() - p * a.x() - q * a.y());
    }

    BufferedImage image() {
        return image;
    }
}

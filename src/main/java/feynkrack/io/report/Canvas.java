package feynkrack.io.report;

import java.io.IOException;

/** What a chart or a picture is drawn on. Lengths are in points from the top left corner, and colours are 0xRRGGBB. */
interface Canvas {
    int FONT = 14;
    int INK = 0x22262b;

    /** A line through points, broken at each NaN. */
    void line(double[] x, double[] y, int colour, double width, boolean dashed);

    void fill(double[] x, double[] y, int colour, double opacity);

    void dot(double x, double y, int colour);

    /** Lays pixels over the top left of the canvas. */
    void image(Raster raster, int width, int height) throws IOException;

    /**
     * Writes on a baseline.
     *
     * @param anchor the fraction of the text that comes before the point: 0, 0.5 or 1
     * @param upright false to write from bottom to top
     */
    void text(String text, double x, double y, double anchor, boolean upright);

    default void segment(double x0, double y0, double x1, double y1, int colour, double width) {
        line(new double[] {x0, x1}, new double[] {y0, y1}, colour, width, false);
    }

    default void box(double left, double top, double right, double bottom, int colour, double opacity) {
        fill(new double[] {left, right, right, left}, new double[] {top, top, bottom, bottom}, colour, opacity);
    }
}

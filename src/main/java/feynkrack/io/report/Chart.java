package feynkrack.io.report;

import feynkrack.post.crack.Crack;
import feynkrack.text.Figures;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A chart of lines, points and bands, as SVG or PNG. Each series takes the next colour, and stands in the legend unless
 * its label is empty. A NaN breaks a line.
 */
public final class Chart {
    private static final int WIDTH = 640;
    private static final int PLOT_HEIGHT = 340;

    private static final int RIGHT = WIDTH - 22;
    private static final int ROW = 21;
    private static final int KEY = 32;
    private static final double LETTER = 7.4;

    /** Told apart with any kind of colour vision, after Okabe and Ito. */
    private static final int[] COLOURS = {0x0f5c9e, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x333333};

    private enum Style {
        LINE,
        DASHED,
        POINTS,
        BAND
    }

    private record DataSeries(String label, Style style, int colour, double[] x, double[] y) {}

    private final String xTitle;
    private final String yTitle;
    private final List<DataSeries> series = new ArrayList<>();
    private String title = "";
    private int top = 12;
    private int nextColour;
    private boolean equalAxes;
    private boolean logX;
    private boolean logY;

    public Chart(String xTitle, String yTitle) {
        this.xTitle = xTitle;
        this.yTitle = yTitle;
    }

    public Chart line(String label, double[] x, double[] y) {
        return add(label, Style.LINE, x, y);
    }

    public Chart dashed(String label, double[] x, double[] y) {
        return add(label, Style.DASHED, x, y);
    }

    public Chart points(String label, double[] x, double[] y) {
        return add(label, Style.POINTS, x, y);
    }

    /** Shades what lies between two curves, behind all lines. */
    public Chart band(String label, double[] x, double[] low, double[] high) {
        double[] outlineX = new double[2 * x.length];
        double[] outlineY = new double[2 * x.length];
        int count = 0;
        for (int k = 0; k < outlineX.length; k++) {
            int i = k < x.length ? k : outlineX.length - 1 - k;
            if (Double.isFinite(x[i] + low[i] + high[i])) {
                outlineX[count] = x[i];
                outlineY[count++] = k < x.length ? low[i] : high[i];
            }
        }
        return add(label, Style.BAND, Arrays.copyOf(outlineX, count), Arrays.copyOf(outlineY, count));
    }

    /** Draws a crack, or in 3D its rim, on two of the mesh's axes (0 for x, 1 for y, 2 for z) at equal scales. */
    public Chart crack(String label, Crack crack, int across, int up) {
        int[] ends = crack.outline();
        double[] x = new double[ends.length / 2 * 3];
        double[] y = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            int point = i % 3 == 2 ? -1 : ends[i - i / 3];
            x[i] = point < 0 ? Double.NaN : crack.points()[3 * point + across];
            y[i] = point < 0 ? Double.NaN : crack.points()[3 * point + up];
        }
        return line(label, x, y).equalAxes();
    }

    /** Gives the next series the colour of the last. */
    public Chart sameColour() {
        nextColour = Math.max(0, nextColour - 1);
        return this;
    }

    /** Sets words above the plot, for a chart that stands alone. */
    public Chart titled(String words) {
        title = words;
        top = 36;
        return this;
    }

    public Chart equalAxes() {
        equalAxes = true;
        return this;
    }

    public Chart logarithmic(boolean x, boolean y) {
        logX = x;
        logY = y;
        return this;
    }

    private Chart add(String label, Style style, double[] x, double[] y) {
        if (x.length != y.length) {
            throw new IllegalArgumentException(label + " has " + x.length + " x and " + y.length + " y values");
        }
        series.add(new DataSeries(label, style, COLOURS[nextColour++ % COLOURS.length], x, y));
        return this;
    }

    /** An svg element, for a page or a file of its own. */
    public String svg() {
        SvgCanvas canvas = new SvgCanvas(WIDTH, height(), yTitle + " against " + xTitle);
        draw(canvas);
        return canvas.finish();
    }

    /** The chart as PNG, which unlike {@link #svg} fails where Java has no font or no desktop libraries. */
    public byte[] png() throws IOException {
        return PngCanvas.png(WIDTH, height(), this::draw);
    }

    private int height() {
        List<int[]> keys = legend();
        return keys.isEmpty() ? top + PLOT_HEIGHT + 52 : keys.get(keys.size() - 1)[2] + 10;
    }

    /** The index, left edge and baseline of each series in the legend, which flows below the plot. */
    private List<int[]> legend() {
        List<int[]> keys = new ArrayList<>();
        int margin = 70;
        int x = margin;
        int y = top + PLOT_HEIGHT + 52 + ROW;
        for (int i = 0; i < series.size(); i++) {
            int letters = series.get(i).label().length();
            int width = KEY + (int) (LETTER * letters) + 18;
            if (letters > 0) {
                if (x > margin && x + width > WIDTH) {
                    x = margin;
                    y += ROW;
                }
                keys.add(new int[] {i, x, y});
                x += width;
            }
        }
        return keys;
    }

    private void draw(Canvas canvas) {
        List<double[]> xs = new ArrayList<>();
        List<double[]> ys = new ArrayList<>();
        for (DataSeries one : series) {
            xs.add(one.x());
            ys.add(one.y());
        }
        Scale x = Scale.holding(xs, logX);
        Scale y = Scale.holding(ys, logY);
        int letters = 4;
        for (double tick : y.ticks()) {
            letters = Math.max(letters, Figures.number(tick, 8).length());
        }
        double left = 38 + 8 * letters;
        double bottom = top + PLOT_HEIGHT;
        if (equalAxes) {
            double unit = Math.max(x.span() / (RIGHT - left), y.span() / PLOT_HEIGHT);
            x = x.widened(unit * (RIGHT - left));
            y = y.widened(unit * PLOT_HEIGHT);
        }
        drawAxes(canvas, x, y, left, bottom);
        for (boolean bands : new boolean[] {true, false}) {
            for (DataSeries one : series) {
                if ((one.style() == Style.BAND) == bands) {
                    mark(canvas, one, x.place(one.x(), left, RIGHT), y.place(one.y(), bottom, top));
                }
            }
        }
        for (int[] key : legend()) {
            drawKey(canvas, series.get(key[0]), key[1], key[2]);
        }
    }

    private void drawAxes(Canvas canvas, Scale x, Scale y, double left, double bottom) {
        int grid = 0xe6e8eb;
        for (double tick : x.ticks()) {
            double at = x.place(tick, left, RIGHT);
            canvas.segment(at, top, at, bottom, grid, 1);
            canvas.text(Figures.number(tick, 8), at, bottom + 20, 0.5, true);
        }
        for (double tick : y.ticks()) {
            double at = y.place(tick, bottom, top);
            canvas.segment(left, at, RIGHT, at, grid, 1);
            canvas.text(Figures.number(tick, 8), left - 8, at + 5, 1, true);
        }
        canvas.line(new double[] {left, left, RIGHT}, new double[] {top, bottom, bottom}, Canvas.INK, 1, false);
        if (!title.isEmpty()) {
            canvas.text(title, (left + RIGHT) / 2, top - 14, 0.5, true);
        }
        canvas.text(xTitle, (left + RIGHT) / 2, bottom + 44, 0.5, true);
        canvas.text(yTitle, 18, (top + bottom) / 2, 0.5, false);
    }

    private static void drawKey(Canvas canvas, DataSeries one, double left, double baseline) {
        double y = baseline - 5;
        double right = left + KEY - 8;
        switch (one.style()) {
            case BAND -> canvas.box(left, y - 6, right, y + 6, one.colour(), 0.22);
            case POINTS -> canvas.dot((left + right) / 2, y, one.colour());
            default -> mark(canvas, one, new double[] {left, right}, new double[] {y, y});
        }
        canvas.text(one.label(), left + KEY, baseline, 0, true);
    }

    private static void mark(Canvas canvas, DataSeries one, double[] x, double[] y) {
        switch (one.style()) {
            case BAND -> canvas.fill(x, y, one.colour(), 0.22);
            case POINTS -> {
                for (int i = 0; i < x.length; i++) {
                    if (Double.isFinite(x[i] + y[i])) {
                        canvas.dot(x[i], y[i], one.colour());
                    }
                }
            }
            default -> canvas.line(x, y, one.colour(), 2, one.style() == Style.DASHED);
        }
    }
}

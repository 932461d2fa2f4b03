package feynkrack.tools.calibrate;

import feynkrack.error.InputException;
import feynkrack.io.casefile.TextDecoder;
import feynkrack.post.curve.Curve;
import feynkrack.text.Figures;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A measured force against a displacement or gauge: in the case's units, positive, and without unloading.
 *
 * @param xTitle the column's number and heading; likewise the force's
 * @param notes on how the file was read
 */
public record MeasuredCurve(
        String file, ImportOptions reading, String xTitle, String yTitle, Curve curve, List<String> notes) {
    public static MeasuredCurve read(Path file, ImportOptions reading) {
        if (file.toString().matches("(?i).*\\.(xls[xmb]?|ods|numbers)")) {
            throw new InputException(file + ": this is a workbook. Save the sheet with the curve as CSV or text.");
        }
        return parse(TextDecoder.read(file), file.toString(), reading);
    }

    static MeasuredCurve parse(String text, String file, ImportOptions reading) {
        DelimitedText sheet = new DelimitedText(text, file);
        ColumnChoice choice = ColumnChoice.of(sheet, reading);
        MeasuredColumns columns = MeasuredColumns.of(sheet, choice, reading.decimal());
        String xTitle = sheet.describe(choice.x());
        String yTitle = sheet.describe(choice.y());
        List<String> notes = new ArrayList<>();
        notes.add(columns.x().length + " points, with the " + reading.quantity() + " in column " + xTitle
                + " and the force in column " + yTitle + ".");
        notes.addAll(columns.notes());
        if (reading.xOffset() == null) {
            requireZeroed(columns, file, xTitle);
        }
        double offset = reading.xOffset() == null ? 0 : reading.xOffset();
        double[] x = Arrays.stream(columns.x())
                .map(v -> (v - offset) * reading.xScale())
                .toArray();
        double[] y = Arrays.stream(columns.y()).map(v -> v * reading.yScale()).toArray();
        double xSign = Curve.direction(x);
        if (xSign < 0 || Curve.direction(y) < 0) {
            notes.add("Negative values, as for compression, are taken as positive.");
        }
        if (reading.xColumn() == null && reading.yColumn() == null && swapped(x, y)) {
            throw new InputException(file + ": column " + xTitle + " rises and falls as a force does, and column "
                    + yTitle + " only rises. If the force comes first, give --x-column " + (choice.y() + 1)
                    + " --y-column " + (choice.x() + 1) + ".");
        }
        if (disordered(x, xSign)) {
            int[] order = IntStream.range(0, x.length)
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> xSign * columns.x()[i] * Math.signum(reading.xScale())))
                    .mapToInt(i -> i)
                    .toArray();
            x = permuted(x, order);
            y = permuted(y, order);
            notes.add("The rows are not in the order of a test, and are sorted by " + reading.quantity() + ".");
        }
        Curve curve = new Curve(x, y).envelope();
        if (curve.x().length < x.length) {
            notes.add("Points that go no further than an earlier one, as in unloading, are left out: "
                    + (x.length - curve.x().length) + ".");
        }
        if (curve.x().length < DelimitedText.FEWEST_ROWS || !(curve.peak() > 0) || !(curve.end() > 0)) {
            throw new InputException(
                    file + ": columns " + xTitle + " and " + yTitle + " make no curve, since one of them"
                            + " does not grow. Choose others with --x-column and --y-column.");
        }
        return new MeasuredCurve(file, reading, xTitle, yTitle, curve, notes);
    }

    private static double[] permuted(double[] values, int[] order) {
        return Arrays.stream(order).mapToDouble(i -> values[i]).toArray();
    }

    /** A machine's own position, which starts far from 0 with no force, is not a displacement. */
    private static void requireZeroed(MeasuredColumns columns, String file, String xTitle) {
        double[] x = columns.x();
        double least = Arrays.stream(x).map(Math::abs).min().orElseThrow();
        double range =
                Arrays.stream(x).max().orElseThrow() - Arrays.stream(x).min().orElseThrow();
        if (range > 0 && least > 0.1 * range && Math.abs(columns.y()[0]) < 0.05 * largest(columns.y())) {
            throw new InputException(file + ": column " + xTitle + " starts at " + Figures.number(x[0], 8)
                    + " with next to"
                    + " no force, so it seems not to have been zeroed. Give --x-offset " + Figures.number(x[0], 8)
                    + " to count from there, or --x-offset 0 to take it as it is.");
        }
    }

    /** Whether x passes a peak while y goes on to its largest value. */
    private static boolean swapped(double[] x, double[] y) {
        int last = x.length - 1;
        return Math.max(Math.abs(x[0]), Math.abs(x[last])) < 0.9 * largest(x)
                && Math.abs(y[last]) > 0.99 * largest(y)
                && !disordered(x, Curve.direction(x));
    }

    private static double largest(double[] values) {
        return Arrays.stream(values).map(Math::abs).max().orElseThrow();
    }

    /** Whether the rows run backward, or leap about as no loading history does. */
    private static boolean disordered(double[] x, double sign) {
        double range =
                Arrays.stream(x).max().orElseThrow() - Arrays.stream(x).min().orElseThrow();
        double back = 0;
        for (int i = 1; i < x.length; i++) {
            back += Math.max(0, sign * (x[i - 1] - x[i]));
        }
        return sign * (x[0] - x[x.length - 1]) > range / 2 || back > range * Math.max(1, x.length / 10.0);
    }
}

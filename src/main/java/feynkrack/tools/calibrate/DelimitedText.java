package feynkrack.tools.calibrate;

import feynkrack.error.InputException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The table of numbers in a text file, found among its titles, headings, units, blank rows and closing lines. */
final class DelimitedText {
    static final int FEWEST_ROWS = 3;

    private static final Pattern UNIT = Pattern.compile(
            "(?iu)|-|[(\\[].*[)\\]]|[mcµμu]?m|[kM]?N|daN|kgf?|lbf?|kips?|in|inch|[kMG]?Pa|N/mm[2²]|s|sec|min|%|°C|m?V");

    /** A line that is not blank, with its number in the file. */
    record Row(int line, List<String> cells) {
        String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }

        boolean hasNumber(int column) {
            return Numeral.of(cell(column)).isNumber();
        }

        private long numbers() {
            return IntStream.range(0, cells.size()).filter(this::hasNumber).count();
        }

        private long filled() {
            return cells.stream().filter(cell -> !cell.isEmpty()).count();
        }
    }

    final String file;
    final Delimiter delimiter;

    /** The columns that hold numbers. */
    final List<Integer> columns = new ArrayList<>();

    /** From the first row of numbers to the last, with any other rows between them. */
    final List<Row> body;

    /** What follows the body. */
    final List<Row> footer;

    private Row names = new Row(0, List.of());
    private Row units = names;

    DelimitedText(String text, String file) {
        this.file = file;
        List<String> lines = lines(text);
        delimiter = Delimiter.of(lines);
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            Row row = new Row(i + 1, delimiter.split(lines.get(i)));
            if (row.filled() > 0) {
                rows.add(row);
            }
        }
        findColumns(rows);
        int first = 0;
        int end = rows.size();
        while (first < end && !startsTable(rows, first)) {
            first++;
        }
        while (first > 0 && first < end && isFaultyStart(rows.get(first - 1), rows.get(first))) {
            first--;
        }
        while (end > first && !isData(rows.get(end - 1))) {
            end--;
        }
        if (end - first < FEWEST_ROWS) {
            throw new InputException(file + ": found no table of " + FEWEST_ROWS + " or more rows with two columns of"
                    + " numbers. Save the displacement and the force as plain numbers in columns, parted by commas,"
                    + " semicolons, tabs or spaces, with any units in the heading.");
        }
        body = rows.subList(first, end);
        footer = rows.subList(end, rows.size());
        findHeading(rows.subList(Math.max(0, first - 4), first));
        refuseSplitDecimals();
    }

    /** Joins the two lines of a quoted heading that has a line break in it. */
    private static List<String> lines(String text) {
        List<String> lines = new ArrayList<>(text.lines().toList());
        for (int i = 0; i + 1 < lines.size(); i++) {
            String line = lines.get(i);
            boolean open = line.chars().filter(c -> c == '"').count() % 2 == 1 && line.matches("(.*[,;\t])?\"[^\"]*");
            if (open && lines.get(i + 1).matches("[^\"]+\".*")) {
                lines.set(i + 1, line + " " + lines.get(i + 1));
                lines.set(i, "");
            }
        }
        return lines;
    }

    /** Judges by the rows with two or more numbers, leaving out a column in which most of them have text. */
    private void findColumns(List<Row> rows) {
        List<Row> sample = IntStream.iterate(0, i -> i < rows.size(), i -> i + 1 + rows.size() / 2000)
                .mapToObj(rows::get)
                .filter(row -> row.numbers() > 1)
                .toList();
        int width = sample.stream().mapToInt(row -> row.cells.size()).max().orElse(0);
        for (int column = 0; column < width; column++) {
            int numbers = 0;
            int texts = 0;
            for (Row row : sample) {
                numbers += row.hasNumber(column) ? 1 : 0;
                texts += row.hasNumber(column) || Numeral.missing(row.cell(column)) ? 0 : 1;
            }
            if (numbers > texts && numbers >= Math.max(FEWEST_ROWS, sample.size() / 10)) {
                columns.add(column);
            }
        }
    }

    /** Whether a row has two or more numbers, and no text, in the columns of numbers. */
    boolean isData(Row row) {
        int numbers = 0;
        for (int column : columns) {
            if (row.hasNumber(column)) {
                numbers++;
            } else if (!Numeral.missing(row.cell(column))) {
                return false;
            }
        }
        return numbers > 1;
    }

    /** A specimen's dimensions above the heading are no part of the table; a row before a faulty one is. */
    private boolean startsTable(List<Row> rows, int at) {
        return isData(rows.get(at))
                && rows.subList(at, Math.min(rows.size(), at + FEWEST_ROWS)).stream()
                        .allMatch(row -> columns.stream().anyMatch(row::hasNumber));
    }

    /** Whether a row just above the table is one of its own with a bad cell, and not a label such as "Width;100". */
    private boolean isFaultyStart(Row row, Row first) {
        List<Integer> bad =
                columns.stream().filter(column -> !row.hasNumber(column)).toList();
        if (row.line + 1 != first.line || row.cells.size() != first.cells.size() || bad.size() != 1) {
            return false;
        }
        String cell = row.cell(bad.get(0));
        return Numeral.missing(cell) || columns.size() > 2 || cell.matches("(?i)#.*|[-+]?inf(inity)?|.*\\d");
    }

    /** The names are in the nearest row above the body that has text, other than units, over two columns. */
    private void findHeading(List<Row> above) {
        for (int i = above.size() - 1; i >= 0; i--) {
            Row row = above.get(i);
            long texts = columns.stream()
                    .filter(column -> !row.cell(column).isEmpty() && !row.hasNumber(column))
                    .count();
            boolean spaced = delimiter == Delimiter.SPACE || delimiter == Delimiter.WIDE_SPACE;
            if (texts < 2 || (spaced && row.cells.size() != body.get(0).cells.size())) {
                continue;
            }
            if (!columns.stream()
                    .allMatch(column -> UNIT.matcher(row.cell(column)).matches())) {
                names = row;
                return;
            }
            units = row;
        }
    }

    /** Commas that are both decimal marks and delimiters leave more columns than names, all of whole numbers. */
    private void refuseSplitDecimals() {
        List<Row> data = body.stream().limit(200).filter(this::isData).toList();
        int width = data.stream().mapToInt(row -> row.cells.size()).max().orElse(0);
        boolean whole = data.stream()
                .allMatch(row ->
                        columns.stream().allMatch(column -> row.cell(column).matches("[-+]?\\d*([eE][-+]?\\d+)?")));
        if (delimiter == Delimiter.COMMA && whole && columns.size() > 2 && width > names.cells.size()) {
            Row widest = Collections.max(data, (a, b) -> a.cells.size() - b.cells.size());
            throw new InputException(
                    file + ":" + widest.line + ": in \"" + String.join(",", widest.cells) + "\", commas"
                            + " seem to be both decimal marks and the separators of columns, so the numbers cannot be told"
                            + " apart. Save the file with semicolons or tabs between the columns, or with decimal points.");
        }
    }

    /** Empty if the column has none. */
    String name(int column) {
        return names.cell(column).replaceFirst("^[#%']\\s*", "");
    }

    /** The name with the unit that stands below it. */
    String title(int column) {
        return (name(column) + " " + units.cell(column)).strip();
    }

    /** Such as: 2 "Force (N)". */
    String describe(int column) {
        return (column + 1) + (title(column).isEmpty() ? "" : " \"" + title(column) + "\"");
    }
}

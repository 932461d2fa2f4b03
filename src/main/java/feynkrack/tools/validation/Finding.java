package feynkrack.tools.validation;

import feynkrack.io.report.Chart;
import feynkrack.io.report.Page;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The outcome of one comparison: a table, what follows from it, and charts. */
final class Finding {
    /** Marks its place in a Markdown page. */
    final String name;

    private final String title;
    private final List<String> header;
    private final List<List<String>> rows = new ArrayList<>();
    private final List<String> statements = new ArrayList<>();
    /** By the name of the file. */
    private final Map<String, Figure> figures = new LinkedHashMap<>();

    private final List<Figure> overlays = new ArrayList<>();

    private record Figure(String caption, Chart chart) {}

    Finding(String name, String title, String... header) {
        this.name = name;
        this.title = title;
        this.header = List.of(header);
    }

    Finding row(String... cells) {
        rows.add(List.of(cells));
        return this;
    }

    Finding say(String statement) {
        statements.add(statement);
        return this;
    }

    Finding verdict(String claim, boolean holds) {
        return say((holds ? "Holds: " : "Does not hold: ") + claim);
    }

    Finding chart(String stem, String caption, Chart chart) {
        figures.put(stem + ".svg", new Figure(caption, chart));
        return this;
    }

    /** Adds a chart with other people's measured data, which goes into the report but never into a Markdown page. */
    Finding overlay(String caption, Chart chart) {
        overlays.add(new Figure(caption, chart));
        return this;
    }

    void addTo(Page page) {
        page.heading(title).table(header, rows);
        statements.forEach(page::paragraph);
        page.row();
        figures.values().forEach(figure -> page.chart(figure.chart(), figure.caption()));
        overlays.forEach(figure -> page.chart(figure.chart(), figure.caption()));
    }

    /** The title, the table and the statements. */
    String text() {
        return title + "\n\n" + body();
    }

    /** The table, the statements, and links to the {@link #pictures} in a folder. */
    String markdown(String folder) {
        StringBuilder text = new StringBuilder(body());
        figures.forEach((file, figure) -> text.append("\n![" + figure.caption() + "](" + folder + "/" + file + ")\n"));
        return text.toString();
    }

    /** SVG by the name of its file. */
    Map<String, String> pictures() {
        Map<String, String> pictures = new LinkedHashMap<>();
        figures.forEach((file, figure) -> pictures.put(file, figure.chart().svg()));
        return pictures;
    }

    private String body() {
        int[] widths = header.stream().mapToInt(String::length).toArray();
        for (List<String> row : rows) {
            for (int i = 0; i < widths.length; i++) {
                widths[i] = Math.max(widths[i], row.get(i).length());
            }
        }
        StringBuilder text = new StringBuilder(line(header, widths));
        for (int width : widths) {
            text.append('|').append("-".repeat(width + 2));
        }
        text.append("|\n");
        rows.forEach(row -> text.append(line(row, widths)));
        text.append(statements.isEmpty() ? "" : "\n");
        statements.forEach(statement -> text.append("- ").append(statement).append('\n'));
        return text.toString();
    }

    private static String line(List<String> cells, int[] widths) {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < widths.length; i++) {
            line.append("| ")
                    .append(cells.get(i))
                    .append(" ".repeat(widths[i] - cells.get(i).length() + 1));
        }
        return line + "|\n";
    }

    /** By how much a value differs from a reference, such as "+3.1%". */
    static String change(double value, double reference) {
        return String.format(Locale.ROOT, "%+.1f%%", 100 * (value / reference - 1));
    }
}

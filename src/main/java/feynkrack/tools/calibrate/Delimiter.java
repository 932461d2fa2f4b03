package feynkrack.tools.calibrate;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** What parts the cells of a table. Those that may also stand inside a number come last. */
enum Delimiter {
    TAB('\t'),
    SEMICOLON(';'),
    BAR('|'),
    WIDE_SPACE(' '),
    SPACE(' '),
    COMMA(',');

    private static final int SAMPLED_LINES = 2000;

    private final char mark;

    Delimiter(char mark) {
        this.mark = mark;
    }

    /** The first that gives nearly as many rows of two or more numbers as any does. */
    static Delimiter of(List<String> lines) {
        int[] counts = new int[values().length];
        for (int i = 0; i < lines.size(); i += 1 + lines.size() / SAMPLED_LINES) {
            for (int k = 0; k < counts.length; k++) {
                long numbers = values()[k].split(lines.get(i)).stream()
                        .filter(cell -> Numeral.of(cell).isNumber())
                        .count();
                counts[k] += numbers > 1 ? 1 : 0;
            }
        }
        int most = Arrays.stream(counts).max().orElseThrow();
        int first = 0;
        // Columns of a fixed width may come as close as one space in some rows.
        while (counts[first] < (values()[first] == WIDE_SPACE ? most : 0.6 * most)) {
            first++;
        }
        return values()[first];
    }

    /** The cells of a line, without their quotes and outer spaces. */
    List<String> split(String line) {
        if (mark == ' ') {
            // A unit in brackets belongs to the name before it.
            String gap = this == SPACE || !line.strip().matches(".*(\\s\\s|\\t).*") ? "\\s+" : "\\s{2,}|\\t";
            return Arrays.stream(line.replaceFirst("^\\s*#", "").strip().split("(?:" + gap + ")(?![\\s(\\[])", -1))
                    .map(cell -> cell.replace("\"", ""))
                    .toList();
        }
        List<String> cells = new ArrayList<>();
        if (line.indexOf('"') < 0) {
            for (int from = 0; from <= line.length(); ) {
                int to = line.indexOf(mark, from) < 0 ? line.length() : line.indexOf(mark, from);
                cells.add(line.substring(from, to).strip());
                from = to + 1;
            }
            return cells;
        }
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(mark)
                .setIgnoreSurroundingSpaces(mark != '\t')
                .setLenientEof(true)
                .setTrailingData(true)
                .get();
        try (CSVParser parser = CSVParser.parse(line, format)) {
            for (CSVRecord row : parser) {
                row.forEach(cell -> cells.add(cell.strip()));
            }
            return cells;
        } catch (IOException | UncheckedIOException e) {
            return List.of(line);
        }
    }
}

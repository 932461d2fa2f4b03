package feynkrack.tools.study;

import feynkrack.testing.Folders;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** Sets up small studies, and reads their tables. */
public final class Studies {
    private Studies() {}

    /** Copies the notched bar into a folder, and returns its case file. */
    public static Path bar(Path folder) throws IOException {
        return Folders.copy(Path.of("tests-data", "bar"), folder).resolve("case.toml");
    }

    static List<String> column(Path csv, String name) throws IOException {
        CSVFormat format = CSVFormat.RFC4180.builder().setHeader().get();
        try (CSVParser rows = CSVParser.parse(csv, StandardCharsets.UTF_8, format)) {
            return rows.stream().map(row -> row.get(name)).toList();
        }
    }

    /** A column of a study's study.csv. */
    static double[] numbers(Path study, String name) throws IOException {
        return column(study.resolve(Study.TABLE), name).stream()
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}

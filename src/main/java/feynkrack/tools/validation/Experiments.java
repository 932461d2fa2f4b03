package feynkrack.tools.validation;

import feynkrack.error.InputException;
import feynkrack.io.casefile.TextDecoder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** Measured data in a folder of the user's: CSV files with one heading row, in mm and N. */
final class Experiments {
    /** The files that are looked for. */
    enum DataSet {
        PANEL_CURVE("winkler2001_lpanel_seriesA.csv", "displacement, force"),
        PANEL_CRACKS("winkler2001_lpanel_crack_band.csv", "distance from the corner, least rise, greatest rise"),
        HALF_NOTCH("gregoire2013_D50_halfnotch_envelope.csv", "opening, least force, greatest force"),
        ECCENTRIC_NOTCH("garcia_alvarez2012_D80_e0625_envelope.csv", "opening, least force, greatest force");

        private final String file;
        private final String columns;

        DataSet(String file, String columns) {
            this.file = file;
            this.columns = columns;
        }
    }

    private final @Nullable Path folder;
    private final Consumer<String> warnings;

    /** With no folder there are no data. */
    Experiments(@Nullable Path folder, Consumer<String> warnings) {
        this.folder = folder;
        this.warnings = warnings;
        List<String> files =
                Arrays.stream(DataSet.values()).map(dataSet -> dataSet.file).toList();
        if (folder != null && files.stream().noneMatch(file -> Files.isRegularFile(folder.resolve(file)))) {
            throw new InputException(folder + " has none of the measured curves. Name a folder with any of: "
                    + String.join(", ", files) + ".");
        }
    }

    /** The rows of a file that have no blank cell. */
    Optional<List<double[]>> rows(DataSet dataSet) {
        if (folder == null) {
            return Optional.empty();
        }
        Path file = folder.resolve(dataSet.file);
        if (!Files.isRegularFile(file)) {
            warnings.accept("There is no " + file + ", so that comparison is left out.");
            return Optional.empty();
        }
        int width = dataSet.columns.split(",", -1).length;
        String cure = ". After one heading row, each row needs numbers parted by commas: " + dataSet.columns + ".";
        List<double[]> rows = new ArrayList<>();
        try (CSVParser parser = CSVParser.parse(TextDecoder.read(file), CSVFormat.DEFAULT)) {
            for (CSVRecord row : parser) {
                if (row.getRecordNumber() > 1 && row.stream().noneMatch(String::isBlank)) {
                    double[] numbers =
                            row.stream().mapToDouble(Experiments::number).toArray();
                    if (numbers.length != width || !Arrays.stream(numbers).allMatch(Double::isFinite)) {
                        throw new InputException(file + ":" + parser.getCurrentLineNumber() + ": cannot read \""
                                + String.join(",", row.toList()) + "\"" + cure);
                    }
                    rows.add(numbers);
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(file + ": " + e.getMessage() + cure, e);
        }
        if (rows.size() < 2) {
            throw new InputException(file + " has fewer than two rows of data" + cure);
        }
        return Optional.of(rows);
    }

    private static double number(String text) {
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }
}

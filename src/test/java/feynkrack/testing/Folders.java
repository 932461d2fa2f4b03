package feynkrack.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Looks into folders, and copies them. */
public final class Folders {
    private Folders() {}

    /** A hash of each file's content, by its name within the folder. */
    public static Map<String, Integer> contents(Path folder) throws IOException {
        Map<String, Integer> contents = new TreeMap<>();
        try (Stream<Path> tree = Files.walk(folder)) {
            for (Path file : tree.filter(Files::isRegularFile).toList()) {
                contents.put(
                        folder.relativize(file).toString().replace('\\', '/'),
                        Arrays.hashCode(Files.readAllBytes(file)));
            }
        }
        return contents;
    }

    public static Path copy(Path from, Path to) throws IOException {
        for (String name : contents(from).keySet()) {
            Files.createDirectories(to.resolve(name).getParent());
            Files.copy(from.resolve(name), to.resolve(name));
        }
        return to;
    }

    /** A column of numbers from a CSV file with a header. */
    public static double[] column(Path csv, String name) {
        try {
            List<String> lines = Files.readAllLines(csv);
            int index = List.of(lines.get(0).split(",", -1)).indexOf(name);
            if (index < 0) {
                throw new AssertionError(csv + " has no column " + name);
            }
            return lines.stream()
                    .skip(1)
                    .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[index]))
                    .toArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The files that a .pvd lists. */
    public static List<String> listed(Path pvd) throws IOException {
        return Pattern.compile("file=\"([^\"]*)\"")
                .matcher(Files.readString(pvd))
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}

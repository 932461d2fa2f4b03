package feynkrack.testing;

import java.io.IOException;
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

    /** The files that a .pvd lists. */
    public static List<String> listed(Path pvd) throws IOException {
        return Pattern.compile("file=\"([^\"]*)\"")
                .matcher(Files.readString(pvd))
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}

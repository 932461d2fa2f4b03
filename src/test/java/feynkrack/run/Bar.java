package feynkrack.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A small notched bar that is pulled apart in a moment. */
final class Bar {
    static final Path SOURCE = Path.of("tests-data", "bar");

    private Bar() {}

    /** Puts the case and its mesh in a folder, and returns the case file. */
    static Path in(Path folder) throws IOException {
        Files.createDirectories(folder);
        Files.copy(SOURCE.resolve("bar.msh"), folder.resolve("bar.msh"));
        return Files.copy(SOURCE.resolve("case.toml"), folder.resolve("case.toml"));
    }
}

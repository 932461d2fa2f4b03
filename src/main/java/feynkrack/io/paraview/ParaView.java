package feynkrack.io.paraview;

import feynkrack.error.InputException;
import feynkrack.machine.ParaViewPrograms;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Opens a results folder in ParaView. */
public final class ParaView {
    private static final int START_MILLISECONDS = 1500;

    private ParaView() {}

    /** Starts ParaView on the default state, and does not wait for it. */
    public static void open(Path results) throws IOException {
        open(results, null, System.getenv());
    }

    /** Mends the folder's states, and starts ParaView on the named one or the default. Does not wait for it. */
    public static void open(Path results, @Nullable String name, Map<String, String> environment) throws IOException {
        Path state = choose(mendedStates(results), results, name).toAbsolutePath();
        ParaViewPrograms installation = new ParaViewPrograms(environment);
        List<String> words = new ArrayList<>(
                installation.command(ParaViewPrograms.DESKTOP, List.of(state.resolveSibling(""), results)));
        words.add("--state=" + state.getFileName());
        if (!installation.hasDisplay()) {
            throw new InputException("There is no display for ParaView's window (DISPLAY is not set)."
                    + " Use `feynkrack render` to make pictures, or copy " + results
                    + " to a desktop and view it there.");
        }
        // A file, since a pipe that ParaView kept open would hold up a script that reads our output.
        Path log = Files.createTempFile("paraview", ".log");
        log.toFile().deleteOnExit();
        ProcessBuilder builder = new ProcessBuilder(words)
                .directory(state.resolveSibling("").toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().clear();
        builder.environment().putAll(environment);
        Process process = builder.start();
        try {
            if (process.waitFor(START_MILLISECONDS, TimeUnit.MILLISECONDS) && process.exitValue() != 0) {
                throw new IOException("ParaView stopped as it started. It said:\n" + firstLines(log));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** The start of what ParaView wrote, without its colour codes. */
    static String firstLines(Path log) throws IOException {
        List<String> lines = Files.readAllLines(log, StandardCharsets.ISO_8859_1);
        return String.join("\n", lines.subList(0, Math.min(12, lines.size()))).replaceAll("\\e\\[[0-9;]*m", "");
    }

    /** The states of a results or study folder, each pointing at the files that are there now. */
    static List<Path> mendedStates(Path results) throws IOException {
        if (!Files.isDirectory(results)) {
            throw new InputException(results + " is not a folder. Name the folder that `feynkrack run` wrote,"
                    + " which by default is <case>-results beside the case file.");
        }
        List<Path> states = new ArrayList<>();
        for (Path state : StateRelocation.states(results)) {
            states.add(StateRelocation.relocate(state));
        }
        if (states.isEmpty()) {
            throw new InputException(results + " holds no ParaView state (.pvsm). Name the folder that"
                    + " `feynkrack run` wrote, which by default is <case>-results beside the case file.");
        }
        return states;
    }

    /** The state with a name, given with or without its extension; without one, the default or else the first. */
    static Path choose(List<Path> states, Path results, @Nullable String name) {
        List<String> names = new ArrayList<>();
        for (Path state : states) {
            names.add(stem(state));
        }
        int index = names.indexOf(stem(Path.of(name == null ? States.DEFAULT : name)));
        if (index < 0 && name != null) {
            throw new InputException(
                    results + " has no state named \"" + name + "\". It has: " + String.join(", ", names) + ".");
        }
        return states.get(Math.max(0, index));
    }

    static String stem(Path state) {
        return String.valueOf(state.getFileName()).replaceFirst("\\.pvsm$", "");
    }
}

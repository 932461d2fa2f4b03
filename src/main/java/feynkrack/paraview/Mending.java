package feynkrack.paraview;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Points FeynKrack's states at the folder that they are in now. States that ParaView saved are left as they are. */
final class Mending {
    private static final Pattern FILE = Pattern.compile("(name=\"FileName\"[^>]*><Element index=\"0\" value=\")([^\"]*)");
    private static final Pattern TIME =
            Pattern.compile("(name=\"(?:View|Animation)?Time\"[^>]*><Element index=\"0\" value=\")[^\"]*");
    private static final Pattern STEP = Pattern.compile("timestep=\"([-+.0-9eE]+)\"");
    private static final Pattern REFERENCE = Pattern.compile("&#([0-9]{1,7});");

    private Mending() {}

    /** The states of a folder, by name. */
    static List<Path> states(Path folder) throws IOException {
        List<Path> states = new ArrayList<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder, "*.pvsm")) {
            entries.forEach(states::add);
        }
        Collections.sort(states);
        return states;
    }

    /** Mends a state and returns it, or a mended temporary copy if its folder cannot be written. */
    static Path mend(Path state) throws IOException {
        String before = Files.readString(state, StandardCharsets.ISO_8859_1);
        if (!before.contains(StateFile.MARK)) {
            return state;
        }
        Path folder = state.toAbsolutePath().resolveSibling("");
        String after = FILE.matcher(before)
                .replaceAll(file -> Matcher.quoteReplacement(file.group(1) + moved(file.group(2), folder)));
        after = atLastStep(after, folder.resolve("results.pvd"));
        if (after.equals(before)) {
            return state;
        }
        try {
            Path draft = Files.createTempFile(folder, ".state", ".tmp");
            Files.delete(draft);
            Files.writeString(draft, after, StandardCharsets.ISO_8859_1);
            return Files.move(draft, state, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException readOnly) {
            Path copy = Files.createTempDirectory("feynkrack").resolve(state.getFileName());
            return Files.writeString(copy, after, StandardCharsets.ISO_8859_1);
        }
    }

    /** The shortest tail of a stored path that names a file in the folder, made absolute. */
    private static String moved(String stored, Path folder) {
        String path = REFERENCE
                .matcher(stored)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1)))));
        String tail = "";
        String[] names = path.split("/", -1);
        for (int i = names.length - 1; i >= 0 && !names[i].isEmpty(); i--) {
            tail = tail.isEmpty() ? names[i] : names[i] + "/" + tail;
            try {
                if (Files.isRegularFile(folder.resolve(tail))) {
                    return Proxy.text(States.prefix(folder) + tail);
                }
            } catch (InvalidPathException fromAnotherSystem) {
                break;
            }
        }
        return stored;
    }

    /** A run that is still going, or was killed, has steps that came after its states. */
    private static String atLastStep(String state, Path index) throws IOException {
        String last = "";
        if (Files.isRegularFile(index)) {
            for (Matcher step = STEP.matcher(Files.readString(index, StandardCharsets.ISO_8859_1)); step.find(); ) {
                last = step.group(1);
            }
        }
        return last.isEmpty() ? state : TIME.matcher(state).replaceAll("$1" + Proxy.text(Double.valueOf(last)));
    }
}

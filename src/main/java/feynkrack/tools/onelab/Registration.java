package feynkrack.tools.onelab;

import feynkrack.error.InputException;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * FeynKrack's entry among the solvers of Gmsh's session file. All other lines stay as they are, byte for byte.
 *
 * @param file the session file
 */
public record Registration(Path file) {
    private static final String NAME = "FeynKrack";
    private static final int MOST_SOLVERS = 10;
    private static final boolean WINDOWS = File.separatorChar == '\\';
    private static final Pattern NAMES = Pattern.compile("(?m)^\\s*Solver\\.Name(\\d)\\s*=\\s*\"([^\"]*)\"");

    /** The session file of the user whose environment variables these are, by Gmsh's own rule. */
    public static Registration of(Map<String, String> environment) {
        String home = System.getProperty("user.home");
        for (String variable : List.of(WINDOWS ? "APPDATA" : "HOME", "GMSH_HOME")) {
            home = environment.getOrDefault(variable, "").isEmpty() ? home : environment.get(variable);
        }
        return new Registration(Path.of(home, WINDOWS ? "gmshrc" : ".gmshrc"));
    }

    /** Enters the launcher in FeynKrack's place among the solvers, or else in the first free one. */
    public void add(Path launcher) throws IOException {
        String path = launcher.toAbsolutePath().toString();
        if (Pattern.compile(WINDOWS ? "[\"%]" : "[\"$`\\\\\n]").matcher(path).find()) {
            throw new InputException("Gmsh starts solvers through a shell, which would misread the path " + path
                    + ". Make a link to the launcher in a folder with a plain name, and give it with --launcher.");
        }
        if (!Files.isRegularFile(launcher) || !Files.isExecutable(launcher)) {
            throw new InputException(path + " is not a program that can be started. Name FeynKrack's launcher.");
        }
        String text = read(file);
        List<String> names = names(text + "\n" + read(file.resolveSibling(WINDOWS ? "gmsh-options" : ".gmsh-options")));
        int index = names.contains(NAME) ? names.indexOf(NAME) : names.indexOf("");
        if (index < 0) {
            throw new InputException("All " + MOST_SOLVERS + " of Gmsh's places for solvers are taken in " + file
                    + ". Remove one in Gmsh, under Solver, and try again.");
        }
        String rest = without(text, index);
        String bytes = new String(path.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
        write(rest + (rest.isEmpty() || rest.endsWith("\n") ? "" : "\n")
                + "Solver.Name" + index + " = \"" + NAME + "\";\n"
                + "Solver.Executable" + index + " = \"" + bytes + "\";\n"
                + "Solver.Extension" + index + " = \".toml\";\n");
    }

    /** Takes the entry out, and tells whether there was one. */
    public boolean remove() throws IOException {
        String text = read(file);
        int index = names(text).indexOf(NAME);
        if (index >= 0) {
            write(without(text, index));
        }
        return index >= 0;
    }

    private static List<String> names(String text) {
        String[] names = new String[MOST_SOLVERS];
        Arrays.fill(names, "");
        for (Matcher line = NAMES.matcher(text); line.find(); ) {
            names[Integer.parseInt(line.group(1))] = line.group(2);
        }
        names[0] = names[0].isEmpty() ? "GetDP" : names[0];
        return List.of(names);
    }

    private static String without(String text, int index) {
        return text.replaceAll(
                "(?md)^[ \\t]*Solver\\.(Name|Executable|Extension)" + index
                        + "\\s*=\\s*\"[^\"]*\";[ \\t]*(//.*)?\\r?\\n?",
                "");
    }

    private static String read(Path file) throws IOException {
        return Files.exists(file) ? Files.readString(file, StandardCharsets.ISO_8859_1) : "";
    }

    private void write(String text) throws IOException {
        Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
        Path draft = Files.createTempFile(Files.createDirectories(target.resolveSibling("")), "gmshrc", ".part");
        try {
            Files.writeString(draft, text, StandardCharsets.ISO_8859_1);
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}

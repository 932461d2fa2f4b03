package feynkrack.cli;

import feynkrack.error.InputException;
import feynkrack.io.casefile.TextDecoder;
import feynkrack.io.results.Failures;
import feynkrack.run.Installation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.cli.CommandLine;

/** Copies a template, or lists them. */
final class NewCommand implements Command {
    @Override
    public String name() {
        return "new";
    }

    @Override
    public String arguments() {
        return "[TEMPLATE [DIR]]";
    }

    @Override
    public String summary() {
        return "Copy a template into a folder; with no name, list the templates.";
    }

    @Override
    public int execute(CommandLine line, Terminal terminal) throws IOException {
        Path shelf = Installation.home().resolve("gmsh-templates");
        Map<String, String> templates = templates(shelf);
        List<String> given = line.getArgList();
        if (given.isEmpty()) {
            terminal.out().print(Help.columns(templates) + "\nCopy one with: feynkrack new TEMPLATE [DIR]\n");
            return Main.DONE;
        }
        if (given.size() > 2) {
            throw new InputException("Expected a template and at most one folder. A name with spaces needs quotes.");
        }
        String name = given.get(0);
        if (!templates.containsKey(name)) {
            throw new InputException("There is no template \"" + name + "\"."
                    + Main.suggestion(name, List.copyOf(templates.keySet())) + " The templates are: "
                    + String.join(", ", templates.keySet()) + ".");
        }
        Path target = Arguments.path(given.get(given.size() - 1));
        copy(shelf.resolve(name), target);
        terminal.out().println("Copied " + name + " to " + target + ".");
        terminal.out().println("Solve it with: " + ShellCommand.command("run", target.resolve("case.toml")));
        return Main.DONE;
    }

    static List<String> names() throws IOException {
        return List.copyOf(
                templates(Installation.home().resolve("gmsh-templates")).keySet());
    }

    /** Each template's description by its name: the first line of its README.md, or else of its case.toml. */
    private static Map<String, String> templates(Path shelf) throws IOException {
        Map<String, String> templates = new TreeMap<>();
        try (Stream<Path> folders = Files.list(shelf)) {
            for (Path folder : folders.toList()) {
                Path readme = folder.resolve("README.md");
                Path caseFile = folder.resolve("case.toml");
                if (Files.isRegularFile(caseFile)) {
                    String text = TextDecoder.read(Files.isRegularFile(readme) ? readme : caseFile);
                    String first = text.lines().findFirst().orElse("");
                    templates.put(String.valueOf(folder.getFileName()), first.replaceFirst("^#+\\s*", ""));
                }
            }
        }
        return templates;
    }

    /** Copies all or nothing. Results of runs in the template's own folder stay behind. */
    private static void copy(Path template, Path target) throws IOException {
        List<Path> files = new ArrayList<>();
        try (Stream<Path> tree = Files.walk(template)) {
            for (Path file : tree.filter(Files::isRegularFile).sorted().toList()) {
                Path relative = template.relativize(file);
                if (!relative.getName(0).toString().matches(".*-(results|study|calibration)")) {
                    files.add(relative);
                }
            }
        }
        for (Path file : files) {
            if (Files.exists(target.resolve(file), LinkOption.NOFOLLOW_LINKS)) {
                throw new InputException(
                        target.resolve(file) + " exists already, and is left as it is. Name another folder.");
            }
        }
        try {
            for (Path file : files) {
                Path copy = target.resolve(file).toAbsolutePath();
                if (!Files.isDirectory(copy.resolveSibling(""))) {
                    Files.createDirectories(copy.resolveSibling(""));
                }
                // Not Files.copy, which would keep the permissions of a read-only installation.
                Files.write(copy, Files.readAllBytes(template.resolve(file)));
            }
        } catch (IOException e) {
            throw new InputException(
                    "Cannot write to " + target + " (" + Failures.describe(e) + "). Name another folder.", e);
        }
    }
}

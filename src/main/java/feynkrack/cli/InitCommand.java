package feynkrack.cli;

import feynkrack.error.InputException;
import feynkrack.io.results.Failures;
import feynkrack.run.MeshSource;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.Option;
import org.apache.commons.cli.Options;

/** Writes a first case file for a mesh. */
final class InitCommand implements Command {
    private static final Option FILE =
            Arguments.valued("out", "FILE", "the file to write (default: the mesh's stem and .toml, beside it)");

    @Override
    public String name() {
        return "init";
    }

    @Override
    public String arguments() {
        return "MESH";
    }

    @Override
    public String summary() {
        return "Write a commented case file that lists a mesh's groups.";
    }

    @Override
    public Options options() {
        return new Options().addOption(FILE);
    }

    @Override
    public int execute(CommandLine line, Terminal terminal) throws IOException {
        Path mesh = Arguments.single(line, "a .msh or .geo file");
        String name = Arguments.stem(mesh) + ".toml";
        Path file = line.hasOption(FILE) ? Arguments.path(Arguments.last(line, FILE)) : mesh.resolveSibling(name);
        if (Files.isDirectory(file)) {
            file = file.resolve(name);
        }
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new InputException(file + " exists already, and is left as it is. Name another file with --out.");
        }
        Path folder = file.toAbsolutePath().normalize().resolveSibling("");
        Path whole = mesh.toAbsolutePath().normalize();
        Path named = whole.startsWith(folder) ? folder.relativize(whole) : whole;
        String text = StarterCase.of(MeshSource.read(mesh), named.toString().replace(File.separatorChar, '/'));
        try {
            Files.writeString(file, text, StandardOpenOption.CREATE_NEW);
        } catch (IOException e) {
            throw new InputException(
                    "Cannot write " + file + " (" + Failures.describe(e) + "). Name another file with --out.", e);
        }
        terminal.out().println("Wrote " + file + ". Put in your material, supports and load.");
        terminal.out().println("Then check it with: " + ShellCommand.command("check", file));
        return Main.DONE;
    }
}

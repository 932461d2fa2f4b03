package feynkrack.cli;

import feynkrack.error.InputException;
import feynkrack.io.casefile.Key;
import feynkrack.io.results.Failures;
import feynkrack.mesh.Mesh;
import feynkrack.run.MeshSource;
import feynkrack.spec.Units;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.Option;
import org.apache.commons.cli.Options;

/** Writes a first case file for a mesh. */
final class InitCommand implements Command {
    private static final Option FILE =
            Arguments.valued("out", "FILE", "the file to write (default: the mesh's stem and .toml, beside it)");

    private static final Option UNITS = Arguments.valued(
            "units",
            "UNITS",
            String.join(", ", Key.UNITS.choices()) + " (default: N-mm, or N-m for a body under 10 across)");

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
        return new Options().addOption(FILE).addOption(UNITS);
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
        Mesh body = MeshSource.read(mesh);
        Units units = line.hasOption(UNITS) ? units(Arguments.last(line, UNITS)) : StarterCase.likelyUnits(body);
        String text = StarterCase.of(body, named.toString().replace(File.separatorChar, '/'), units);
        try {
            Files.writeString(file, text, StandardOpenOption.CREATE_NEW);
        } catch (IOException e) {
            throw new InputException(
                    "Cannot write " + file + " (" + Failures.describe(e) + "). Name another file with --out.", e);
        }
        terminal.out().println("Wrote " + file + ". Put in your material, supports and load.");
        if (!line.hasOption(UNITS)) {
            terminal.out()
                    .println("From its size, the mesh is taken to be in " + units.length()
                            + ". If it is not, delete that file and add --units "
                            + (units == Units.N_MM ? Units.N_M : Units.N_MM).word() + ".");
        }
        if (!StarterCase.hasSupports(body)) {
            terminal.out()
                    .println(
                            "The mesh has no groups to hold it by, so the case selects its ends by position, and pulls them apart.");
        }
        terminal.out().println("Then check it with: " + ShellCommand.command("check", file));
        return Main.DONE;
    }

    private static Units units(String word) {
        return Arrays.stream(Units.values())
                .filter(units -> units.word().equalsIgnoreCase(word))
                .findFirst()
                .orElseThrow(() -> new InputException("--units is \"" + word + "\" but must be one of "
                        + String.join(", ", Key.UNITS.choices()) + "."));
    }
}

package feynkrack.cli;

import feynkrack.api.Simulation;
import feynkrack.error.InputException;
import feynkrack.io.casefile.CaseFile;
import feynkrack.tools.Simulations;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.Option;

/** The options and arguments that several commands share. */
final class Arguments {
    static final Option SET = valued("set", "KEY=VALUE", "override a dotted key of the case; may be repeated");
    static final Option MESH = valued("mesh", "FILE", "use this .msh or .geo in place of the case's");
    static final Option OUT = valued("out", "DIR", "the folder to write to");
    static final Option THREADS = valued("threads", "N", "the most threads to solve with (default: all cores)");
    static final Option RANKS = valued("ranks", "N", "solve on N MPI processes, through PETSc");
    static final Option QUIET = flag("quiet", "show no progress");

    private static final int MOST_THREADS = 1024;

    private Arguments() {}

    static Option flag(String name, String help) {
        return new Option(null, name, false, help);
    }

    static Option valued(String name, String valueName, String help) {
        Option option = new Option(null, name, true, help);
        option.setArgName(valueName);
        return option;
    }

    /** The one argument that the command takes, which is described as {@code what} if it is missing. */
    static Path single(CommandLine line, String what) {
        List<String> given = line.getArgList();
        if (given.size() != 1) {
            throw new InputException(
                    given.isEmpty()
                            ? "Name " + what + ". See --help."
                            : "Expected one argument, " + what + ", but got " + given.size() + ": "
                                    + String.join(", ", given) + ". A name with spaces needs quotes.");
        }
        return path(given.get(0));
    }

    /** A file name, in which backslashes part folders on any system unless a file has that very name. */
    static Path path(String name) {
        try {
            Path literal = Path.of(name);
            return name.indexOf('\\') < 0 || Files.exists(literal) ? literal : Path.of(name.replace('\\', '/'));
        } catch (InvalidPathException e) {
            throw new InputException("\"" + name + "\" cannot be a file name here: " + e.getReason() + ".", e);
        }
    }

    /** The case that the argument names (a case file, its folder or a mesh beside it), after --set and --mesh. */
    static CaseFile caseFile(CommandLine line) {
        CaseFile caseFile = caseFile(single(line, "a case file"), line);
        return line.hasOption(MESH) ? caseFile.withMesh(path(last(line, MESH))) : caseFile;
    }

    /** One of several cases, after --set. */
    static CaseFile caseFile(Path given, CommandLine line) {
        String name = given.toString().toLowerCase(Locale.ROOT);
        CaseFile caseFile;
        if (Files.isDirectory(given)) {
            caseFile = CaseFile.read(given.resolve("case.toml"));
        } else if (name.matches(".*\\.(msh\\d*|geo)")) {
            caseFile = CaseFile.read(caseBeside(given)).withMesh(given);
        } else {
            caseFile = CaseFile.read(given);
        }
        for (String assignment : line.hasOption(SET) ? line.getOptionValues(SET) : new String[0]) {
            caseFile = caseFile.with(assignment);
        }
        return caseFile;
    }

    private static Path caseBeside(Path mesh) {
        if (!Files.exists(mesh)) {
            throw new InputException(mesh + ": no such file. Check the name and the folder.");
        }
        Path namesake = mesh.resolveSibling(stem(mesh) + ".toml");
        Path common = mesh.resolveSibling("case.toml");
        if (!Files.exists(namesake) && !Files.exists(common)) {
            throw new InputException(mesh + ": there is neither " + namesake.getFileName()
                    + " nor case.toml beside it. Write one with: feynkrack init " + mesh);
        }
        return Files.exists(namesake) ? namesake : common;
    }

    /** The folder of --out; by default the case's stem and the suffix, such as "-results", beside the case. */
    static Path out(CommandLine line, CaseFile caseFile, String suffix) {
        Path file = caseFile.file();
        return line.hasOption(OUT) ? path(last(line, OUT)) : file.resolveSibling(stem(file) + suffix);
    }

    /** The case with --threads and --ranks. */
    static Simulation simulation(CommandLine line, CaseFile caseFile) {
        return configured(line, Simulations.of(caseFile));
    }

    /** With the threads and ranks that the line asks for. */
    static Simulation configured(CommandLine line, Simulation given) {
        Simulation simulation = given.threads(threads(line));
        return line.hasOption(RANKS) ? simulation.ranks(NumberOptions.whole(line, RANKS.getLongOpt(), 1)) : simulation;
    }

    static int threads(CommandLine line) {
        if (!line.hasOption(THREADS)) {
            return Runtime.getRuntime().availableProcessors();
        }
        String text = last(line, THREADS);
        int threads = text.matches("\\d{1,4}") ? Integer.parseInt(text) : 0;
        if (threads < 1 || threads > MOST_THREADS) {
            throw new InputException(
                    "--threads is \"" + text + "\" but must be a whole number from 1 to " + MOST_THREADS + ".");
        }
        return threads;
    }

    /** The value of an option that was given; the last, if it was given twice. */
    static String last(CommandLine line, Option option) {
        String[] values = line.getOptionValues(option);
        return values[values.length - 1];
    }

    static String stem(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
    }
}

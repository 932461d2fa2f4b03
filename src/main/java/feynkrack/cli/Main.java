package feynkrack.cli;

import feynkrack.error.InputException;
import feynkrack.error.UnsolvedStepException;
import feynkrack.io.results.Failures;
import feynkrack.run.Installation;
import feynkrack.text.Nearest;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.MissingArgumentException;
import org.apache.commons.cli.Option;
import org.apache.commons.cli.ParseException;
import org.apache.commons.cli.UnrecognizedOptionException;

/** Picks the command, and turns failures into one message and an exit status. */
public final class Main {
    static final int DONE = 0;
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;
    static final int UNSOLVED = 3;

    private Main() {}

    public static void main(String[] args) {
        Locale.setDefault(Locale.ROOT);
        boolean windows = System.getProperty("os.name", "").startsWith("Windows");
        PrintStream out = windows ? System.out : utf8(FileDescriptor.out);
        PrintStream err = windows ? System.err : utf8(FileDescriptor.err);
        if (!List.of(args).contains("--plot")) {
            // Pictures are drawn without a display, which may be set and yet out of reach.
            System.setProperty("java.awt.headless", "true");
        }
        Interruption.takeProcess();
        int status = FAILED;
        try {
            status = execute(List.of(args), new Terminal(out, err, Boolean.getBoolean("feynkrack.terminal")));
        } finally {
            Interruption.exit(status);
        }
    }

    private static PrintStream utf8(FileDescriptor descriptor) {
        return new PrintStream(new FileOutputStream(descriptor), true, StandardCharsets.UTF_8);
    }

    /** Runs a command line in this process, and returns its exit status. */
    public static int execute(List<String> args, PrintStream out, PrintStream err) {
        return execute(args, new Terminal(out, err, false));
    }

    private static int execute(List<String> args, Terminal terminal) {
        List<String> words = new ArrayList<>(args);
        boolean debug = words.removeAll(List.of("--debug"));
        try {
            return dispatch(words, terminal);
        } catch (IOException | RuntimeException | Error e) {
            Throwable cause = Failures.cause(e);
            terminal.err().println("error: " + Failures.describe(cause));
            if (debug) {
                e.printStackTrace(terminal.err());
            }
            return cause instanceof InputException
                    ? BAD_INPUT
                    : cause instanceof UnsolvedStepException ? UNSOLVED : FAILED;
        }
    }

    private static int dispatch(List<String> words, Terminal terminal) throws IOException {
        if (words.isEmpty()) {
            terminal.err().print(Help.overview(Commands.all()));
            return BAD_INPUT;
        }
        String first = words.get(0);
        List<String> rest = words.subList(1, words.size());
        if (List.of("--version", "-V", "version").contains(first)) {
            terminal.out().println("FeynKrack " + Installation.version());
            return DONE;
        }
        if (List.of("--help", "-h", "help").contains(first)) {
            terminal.out().print(rest.isEmpty() ? Help.overview(Commands.all()) : Help.of(find(rest.get(0))));
            return DONE;
        }
        // Gmsh starts a solver with -onelab NAME ADDRESS.
        Command command = find(first.equals("-onelab") ? "onelab" : first);
        if (rest.contains("--help") || rest.contains("-h")) {
            terminal.out().print(Help.of(command));
            return DONE;
        }
        DefaultParser parser = DefaultParser.builder()
                .setAllowPartialMatching(false)
                .setStripLeadingAndTrailingQuotes(false)
                .get();
        try {
            return command.execute(parser.parse(command.options(), rest.toArray(new String[0])), terminal);
        } catch (ParseException e) {
            throw new InputException(usageFault(command, e) + " See: feynkrack " + command.name() + " --help", e);
        }
    }

    private static Command find(String name) {
        List<String> names = new ArrayList<>();
        for (Command command : Commands.all()) {
            if (command.name().equals(name)) {
                return command;
            }
            names.add(command.name());
        }
        String cure = name.endsWith(".toml") || name.endsWith(".msh")
                ? " To solve it: feynkrack run " + name
                : suggestion(name, names) + " The commands are: " + String.join(", ", names) + ".";
        throw new InputException("Unknown command \"" + name + "\"." + cure);
    }

    private static String usageFault(Command command, ParseException fault) {
        if (fault instanceof UnrecognizedOptionException unknown) {
            List<String> names = new ArrayList<>();
            for (Option option : command.options().getOptions()) {
                names.add("--" + option.getLongOpt());
            }
            return command.name() + " has no option " + unknown.getOption() + "."
                    + suggestion(unknown.getOption(), names);
        }
        if (fault instanceof MissingArgumentException missing) {
            return "--" + missing.getOption().getLongOpt() + " needs a value.";
        }
        return fault.getMessage() + ".";
    }

    static String suggestion(String word, List<String> known) {
        return Nearest.among(word, known)
                .map(near -> " Did you mean " + near + "?")
                .orElse("");
    }
}

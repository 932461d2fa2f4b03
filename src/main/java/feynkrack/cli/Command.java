package feynkrack.cli;

import java.io.IOException;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.Options;

/** One command of the program. Every command is made at start-up, so its constructor does nothing. */
interface Command {
    String name();

    /** What follows the name in the usage line, such as "CASE.toml". */
    String arguments();

    /** One line for the list of commands. */
    String summary();

    /** Its own options; --help and --debug are added to them. */
    default Options options() {
        return new Options();
    }

    /** Returns the exit status. {@link Main} turns exceptions into messages and statuses. */
    int execute(CommandLine line, Terminal terminal) throws IOException;
}

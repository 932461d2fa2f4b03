package feynkrack.cli;

import java.io.PrintStream;

/**
 * Where a command speaks.
 *
 * @param out for what was asked for
 * @param err for progress, warnings and errors
 * @param interactive whether {@code err} is a screen, on which a line can be redrawn
 */
record Terminal(PrintStream out, PrintStream err, boolean interactive) {
    void warn(String warning) {
        err.println("warning: " + warning);
    }
}

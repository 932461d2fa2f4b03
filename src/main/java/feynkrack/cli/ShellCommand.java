package feynkrack.cli;

import java.io.File;
import java.nio.file.Path;

/** Commands for people to type, quoted for their shell. */
final class ShellCommand {
    private ShellCommand() {}

    /** A command to type, which names the launcher as the user would. */
    static String command(String name, Path argument) {
        String path = argument.toString();
        return word(System.getProperty("feynkrack.command", "feynkrack")) + " " + name + " "
                + word(path.isEmpty() ? "." : path.startsWith("-") ? "./" + path : path);
    }

    /** The text as one word of the system's shell. */
    static String word(String text) {
        if (File.separatorChar == '\\') {
            return text.matches("[\\w.:\\\\/-]+") ? text : '"' + text + '"';
        }
        return text.matches("[\\w.,:=+/-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
    }
}

package feynkrack.cli;

import java.io.File;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.Locale;

/** Numbers, times and file names as they are shown to people. */
final class Shown {
    private Shown() {}

    /** At most five significant digits. */
    static String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(5)).stripTrailingZeros();
        double size = Math.abs(value);
        return size >= 1e-4 && size < 1e9
                ? rounded.toPlainString()
                : rounded.toString().toLowerCase(Locale.ROOT);
    }

    /** With commas between thousands. */
    static String count(long value) {
        StringBuilder digits = new StringBuilder(Long.toString(value));
        for (int at = digits.length() - 3; at > 0; at -= 3) {
            digits.insert(at, ',');
        }
        return digits.toString();
    }

    static String duration(double seconds) {
        long whole = Math.round(seconds);
        if (seconds < 9.95) {
            return Math.round(10 * seconds) / 10.0 + " s";
        } else if (whole < 120) {
            return whole + " s";
        }
        long minutes = Math.round(seconds / 60);
        return minutes < 120 ? minutes + " min" : minutes / 60 + " h " + minutes % 60 + " min";
    }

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

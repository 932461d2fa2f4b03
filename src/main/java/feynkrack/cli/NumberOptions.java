package feynkrack.cli;

import feynkrack.error.InputException;
import org.apache.commons.cli.CommandLine;

/** The numbers that options are given. */
final class NumberOptions {
    private NumberOptions() {}

    /** The value of an option that was given; the last, if it was given twice. */
    static String text(CommandLine line, String option) {
        String[] values = line.getOptionValues(option);
        return values[values.length - 1].strip();
    }

    static double real(String option, String text) {
        if (!text.strip().matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?")) {
            throw new InputException("--" + option + " is \"" + text + "\" but must be a number"
                    + (text.contains(",") ? ", with a point and not a comma." : "."));
        }
        return Double.parseDouble(text);
    }

    static double positive(String option, String text) {
        double value = real(option, text);
        if (value <= 0) {
            throw new InputException("--" + option + " is " + text + " but must be above 0.");
        }
        return value;
    }

    static int whole(CommandLine line, String option, int least) {
        String text = text(line, option);
        if (!text.matches("\\d{1,9}") || Integer.parseInt(text) < least) {
            throw new InputException(
                    "--" + option + " is \"" + text + "\" but must be a whole number of " + least + " or more.");
        }
        return Integer.parseInt(text);
    }
}

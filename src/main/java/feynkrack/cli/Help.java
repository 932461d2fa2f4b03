package feynkrack.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.cli.Option;

/** The text of --help. */
final class Help {
    private Help() {}

    static String overview(List<Command> commands) {
        Map<String, String> rows = new LinkedHashMap<>();
        for (Command command : commands) {
            rows.put(command.name(), command.summary());
        }
        return "FeynKrack: nonlocal damage in concrete and rock, from a Gmsh mesh to ParaView.\n\n"
                + "usage: feynkrack COMMAND [ARGUMENTS] [OPTIONS]\n\n" + columns(rows) + """

                feynkrack COMMAND --help lists a command's options; feynkrack --version prints the version.
                Exit status: 0 done, 2 bad input or usage, 3 a step could not be solved, 1 anything else.

                To start:  feynkrack new three-point-bending
                           feynkrack run three-point-bending/case.toml
                """;
    }

    static String of(Command command) {
        Map<String, String> rows = new LinkedHashMap<>();
        for (Option option : command.options().getOptions()) {
            String value = option.hasArgName() ? option.getArgName() : "VALUE";
            rows.put(
                    "--" + option.getLongOpt() + (option.hasArg() ? " " + value + (option.hasArgs() ? "..." : "") : ""),
                    option.getDescription());
        }
        rows.put("--debug", "show the stack trace of a failure");
        rows.put("--help", "show this text");
        return "usage: feynkrack " + command.name() + " " + command.arguments() + " [OPTIONS]\n\n" + command.summary()
                + "\n\n" + columns(rows);
    }

    static String columns(Map<String, String> rows) {
        int width = rows.keySet().stream().mapToInt(String::length).max().orElse(0);
        StringBuilder text = new StringBuilder();
        rows.forEach((left, right) -> text.append("  " + left + " ".repeat(width - left.length() + 2) + right + "\n"));
        return text.toString();
    }
}

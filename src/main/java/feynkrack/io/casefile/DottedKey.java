package feynkrack.io.casefile;

import feynkrack.error.InputException;
import java.util.ArrayList;
import java.util.List;

/** Keys as they are typed on a command line, where the shell may have eaten the quotes around a group's name. */
public final class DottedKey {
    private DottedKey() {}

    /** The key and the value of {@code key=value}, cut at the first equals sign outside quotes. */
    public static List<String> split(String assignment) {
        int at = find(assignment, '=', 0);
        if (at <= 0) {
            throw new InputException(
                    "\"" + assignment + "\" is not of the form dotted.key=value, as in model.radius=4.");
        }
        return List.of(
                assignment.substring(0, at).strip(),
                assignment.substring(at + 1).strip());
    }

    /** The one spelling of a key, with quotes just where TOML needs them. */
    public static String canonical(String key) {
        return TomlText.dotted(parts(key));
    }

    static List<String> parts(String key) {
        List<String> parts = new ArrayList<>();
        for (int from = 0; from <= key.length(); ) {
            int dot = find(key, '.', from);
            int end = dot < 0 ? key.length() : dot;
            parts.add(unquoted(key.substring(from, end)));
            from = end + 1;
        }
        Section section = Section.find(parts.get(0));
        int last = parts.size() - 1;
        if (section != null && section.named() && last > 2) {
            return List.of(parts.get(0), String.join(".", parts.subList(1, last)), parts.get(last));
        }
        return parts;
    }

    private static String unquoted(String part) {
        if (part.length() < 2 || closingQuote(part, 0) != part.length() - 1) {
            return part;
        }
        String inner = part.substring(1, part.length() - 1);
        return part.charAt(0) == '"' ? inner.replaceAll("\\\\([\\\\\"])", "$1") : inner;
    }

    private static int find(String text, char wanted, int from) {
        int i = from;
        while (i < text.length() && text.charAt(i) != wanted) {
            boolean startsPart = i == 0 || text.charAt(i - 1) == '.';
            i = Math.max(i, startsPart ? closingQuote(text, i) : i) + 1;
        }
        return i < text.length() ? i : -1;
    }

    private static int closingQuote(String text, int open) {
        char quote = text.charAt(open);
        if (quote != '"' && quote != '\'') {
            return -1;
        }
        int i = open + 1;
        while (i < text.length() && text.charAt(i) != quote) {
            i += quote == '"' && text.charAt(i) == '\\' ? 2 : 1;
        }
        return i < text.length() ? i : -1;
    }
}

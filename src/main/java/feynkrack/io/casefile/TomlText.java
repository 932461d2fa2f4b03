package feynkrack.io.casefile;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** Keys and values as TOML spells them. */
public final class TomlText {
    private TomlText() {}

    /** One part of a dotted key, in quotes unless it can stand bare. */
    public static String key(String name) {
        boolean bare = !name.isEmpty();
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            bare &= c < 128 && (Character.isLetterOrDigit(c) || c == '_' || c == '-');
        }
        return bare ? name : value(name);
    }

    static String dotted(List<String> path) {
        StringJoiner joined = new StringJoiner(".");
        for (String part : path) {
            joined.add(key(part));
        }
        return joined.toString();
    }

    /** A string, number, boolean or list of them, such that it reads back exactly. */
    public static String value(Object value) {
        if (value instanceof String text) {
            return quoted(text);
        }
        if (value instanceof List<?> list) {
            StringJoiner joined = new StringJoiner(", ", "[", "]");
            for (Object item : list) {
                joined.add(value(item));
            }
            return joined.toString();
        }
        if (value instanceof Double x) {
            return x.toString().replace("Infinity", "inf").toLowerCase(Locale.ROOT);
        }
        return value.toString();
    }

    private static String quoted(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"' || c == '\\') {
                quoted.append('\\').append(c);
            } else if (c < ' ' || c == 127) {
                quoted.append(String.format(Locale.ROOT, "\\u%04X", (int) c));
            } else {
                quoted.append(c);
            }
        }
        return quoted.append('"').toString();
    }
}

package feynkrack.io.casefile;

import java.util.List;
import java.util.regex.Pattern;

/** Names the usual reasons why a line is not TOML, or a value not a number. */
final class SyntaxHints {
    static final String DECIMAL_COMMA =
            "Write numbers with a decimal point and no thousands separator: 2.5, not 2,5; 20000, not 20,000.";

    private record Hint(String pattern, String cure) {}

    private static final List<Hint> HINTS = List.of(
            new Hint("[\u201c\u201d\u201e\u2018\u2019]", "Replace the curly quotes by straight ones (\")."),
            new Hint("[\u2212\u2013\u2014]", "Replace the typographic minus or dash by a plain -."),
            new Hint("[\u00a0\u202f\u2009\u200b\ufeff]", "Replace the non-breaking or invisible space by a plain one."),
            new Hint("\\\\", "A backslash starts an escape in \"...\": use forward slashes or 'single quotes'."),
            new Hint("=\\s*[-+]?[\\d.]*\\d[, ']\\d", DECIMAL_COMMA),
            new Hint("[=\\[,]\\s*[-+]?(\\.\\d|\\d+\\.(?!\\d))", "A number needs a digit on each side of its point."),
            new Hint(
                    "^\\s*\\[[^\"']*[^\\w.\\[\\]\\s-]|^\\s*\\[[^\"']*\\w +\\w",
                    "A name with spaces, accents or signs needs quotes: [boundary.\"left support\"]."),
            new Hint("=\\s*(True|False|TRUE|FALSE)\\b", "Write true and false in lower case."),
            new Hint(
                    "=\\s*[-+]?\\d[\\d.]*([eE][-+]?\\d+)?\\s*[a-df-zA-DF-Z*/%]",
                    "Give a plain number, without a unit. A displacement, traction or pressure may be a formula in quotes."),
            new Hint("=\\s*[\\p{L}./]", "Text needs quotes, as in plane = \"stress\"."));

    private SyntaxHints() {}

    /** A sentence after a space, or nothing. */
    static String forLine(String line) {
        String code = line.replaceFirst("\\s#.*", "");
        for (Hint hint : HINTS) {
            if (Pattern.compile(hint.pattern).matcher(code).find()) {
                return " " + hint.cure;
            }
        }
        return "";
    }

    /** The same, for text that stands where a number, a list or a flag should. */
    static String forValue(Object value) {
        if (!(value instanceof String text)) {
            return "";
        }
        if (text.matches("[-+]?[\\d.]*\\d,\\d.*")) {
            return " " + DECIMAL_COMMA + " A list needs [brackets].";
        }
        return text.matches("[-+]?\\d[\\d.eE+-]*|true|false") ? " Leave out the quotes." : "";
    }
}

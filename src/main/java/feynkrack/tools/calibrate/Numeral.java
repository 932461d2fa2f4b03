package feynkrack.tools.calibrate;

import java.util.Locale;
import java.util.regex.Pattern;

/** A cell of a table, read as a number with a decimal point and with a decimal comma; NaN where it cannot be. */
record Numeral(double withPoint, double withComma) {
    private static final Numeral NONE = new Numeral(Double.NaN, Double.NaN);
    private static final Pattern POINT = pattern("\\.", ",");
    private static final Pattern COMMA = pattern(",", "\\.");
    private static final Pattern MISSING = Pattern.compile("|-+|\\?|nan|n/?a|n\\.a\\.|null|none|#n/a|#nv");

    /** Thousands may be parted by the other mark, a space or an apostrophe, and lakhs as in India. */
    private static Pattern pattern(String mark, String other) {
        String grouped = "[1-9]\\d{0,2}(?:(?:" + other + "\\d{2})*(?:" + other + "\\d{3})+|(?:[ ']\\d{3})+)";
        return Pattern.compile(
                "[-+]?(?:(?:" + grouped + "|\\d+)(?:" + mark + "\\d*)?|" + mark + "\\d+)(?:e[-+]?\\d+)?");
    }

    static Numeral of(String cell) {
        String text = plain(cell);
        if (text.isEmpty() || text.length() > 60 || text.endsWith(",")) {
            return NONE;
        }
        return new Numeral(
                POINT.matcher(text).matches() ? parse(text, ',') : Double.NaN,
                COMMA.matcher(text).matches() ? parse(text, '.') : Double.NaN);
    }

    /** Turns typographic and wide signs, a Fortran exponent and an accountant's minus into the usual ones. */
    private static String plain(String cell) {
        StringBuilder text = new StringBuilder(cell.length());
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            text.append(
                    switch (c) {
                        case '\u2212', '\u2013' -> '-';
                        case '\u00a0', '\u202f', '\u2009' -> ' ';
                        case '\u2019' -> '\'';
                        case 'E', 'D', 'd' -> 'e';
                        default -> c >= '\uff01' && c <= '\uff5e' ? (char) (c - '\uff01' + '!') : c;
                    });
        }
        String number = text.toString().strip();
        if (number.length() > 1 && number.endsWith("-")) {
            return "-" + number.substring(0, number.length() - 1);
        }
        if (number.startsWith("(") && number.endsWith(")") && !number.matches("\\(\\d\\)")) {
            return "-" + number.substring(1, number.length() - 1);
        }
        return number.startsWith("'") ? number.substring(1) : number;
    }

    private static double parse(String text, char thousands) {
        StringBuilder digits = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c != thousands && c != ' ' && c != '\'') {
                digits.append(c == ',' ? '.' : c);
            }
        }
        double value = Double.parseDouble(digits.toString());
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** Whether a cell is blank, or one of the usual marks for a missing value. */
    static boolean missing(String cell) {
        return MISSING.matcher(cell.strip().toLowerCase(Locale.ROOT)).matches();
    }

    boolean isNumber() {
        return !Double.isNaN(withPoint) || !Double.isNaN(withComma);
    }

    /** The decimal mark that this cell proves, or 0. */
    char proves() {
        return Double.isNaN(withPoint) == Double.isNaN(withComma) ? 0 : Double.isNaN(withComma) ? '.' : ',';
    }

    /** Whether it means two things, as 1,234 does. */
    boolean ambiguous() {
        return isNumber() && proves() == 0 && withPoint != withComma;
    }
}

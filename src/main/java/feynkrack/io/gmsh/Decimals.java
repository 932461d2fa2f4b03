package feynkrack.io.gmsh;

import java.nio.charset.StandardCharsets;

/** Turns decimal text into the nearest double, without allocation for the numbers that meshes hold. */
final class Decimals {
    private static final double[] POWERS = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };
    private static final long MOST_DIGITS = 100_000_000_000_000_000L;

    private Decimals() {}

    static boolean isDigit(byte b) {
        return b >= '0' && b <= '9';
    }

    /** The number in a range of bytes, or NaN if it holds none. Fortran's exponent letter D is accepted. */
    static double parse(byte[] text, int from, int to) {
        int first = from < to && (text[from] == '-' || text[from] == '+') ? from + 1 : from;
        long digits = 0;
        int point = -1;
        boolean exact = true;
        int i = first;
        for (; i < to; i++) {
            if (isDigit(text[i])) {
                exact &= digits < MOST_DIGITS;
                digits = 10 * digits + (text[i] - '0');
            } else if (text[i] == '.' && point < 0) {
                point = i;
            } else {
                break;
            }
        }
        int exponent = i < to ? exponent(text, i, to) : 0;
        if (i - first == (point < 0 ? 0 : 1) || exponent == Integer.MIN_VALUE) {
            return Double.NaN;
        }
        double value = exact ? scaled(digits, exponent - (point < 0 ? 0 : i - point - 1)) : Double.NaN;
        if (Double.isNaN(value)) {
            value = Double.parseDouble(
                    new String(text, first, i - first, StandardCharsets.ISO_8859_1) + "e" + exponent);
        }
        return text[from] == '-' ? -value : value;
    }

    /** The value of "e-12" and its like, or MIN_VALUE. */
    private static int exponent(byte[] text, int from, int to) {
        int letter = text[from] | 0x20;
        int first = from + 1 < to && (text[from + 1] == '-' || text[from + 1] == '+') ? from + 2 : from + 1;
        if ((letter != 'e' && letter != 'd') || first == to) {
            return Integer.MIN_VALUE;
        }
        int value = 0;
        for (int i = first; i < to; i++) {
            if (!isDigit(text[i])) {
                return Integer.MIN_VALUE;
            }
            value = Math.min(10 * value + (text[i] - '0'), 9999);
        }
        return text[from + 1] == '-' ? -value : value;
    }

    /**
     * digits x 10^exponent correctly rounded, or NaN where that is in doubt. With both factors exact, one operation
     * rounds correctly (Clinger 1990). Longer digits are divided with the exact remainder as a correction.
     */
    private static double scaled(long digits, int exponent) {
        if (Math.abs(exponent) >= POWERS.length) {
            return Double.NaN;
        }
        double power = POWERS[Math.abs(exponent)];
        double high = (double) digits;
        long low = digits - (long) high;
        if (low == 0) {
            return exponent < 0 ? high / power : high * power;
        }
        if (exponent > 0) {
            return Double.NaN;
        }
        double quotient = high / power;
        double correction = (Math.fma(-quotient, power, high) + (double) low) / power;
        double value = quotient + correction * (1 + 1e-9);
        return value == quotient + correction * (1 - 1e-9) ? value : Double.NaN;
    }
}

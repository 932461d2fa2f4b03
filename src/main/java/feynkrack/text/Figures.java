package feynkrack.text;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as they are shown to people. */
public final class Figures {
    private Figures() {}

    /** A number to six digits, without trailing zeros. */
    public static String number(double x) {
        if (!Double.isFinite(x)) {
            return Double.toString(x);
        }
        BigDecimal rounded = new BigDecimal(x, new MathContext(6)).stripTrailingZeros();
        return Math.abs(x) < 1e9 && rounded.scale() < 0 ? rounded.toPlainString() : rounded.toString();
    }
}

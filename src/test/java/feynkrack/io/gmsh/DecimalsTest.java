package feynkrack.io.gmsh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalsTest {
    /** The text lies on or next to the midpoint of two doubles, where rounding is hardest. */
    @ParameterizedTest
    @ValueSource(ints = {3, 15, 16, 17, 18, 19, 25})
    void roundsAsTheJdkDoes(int digits) {
        Random random = new Random(digits);
        for (int i = 0; i < 10_000; i++) {
            double x = random.nextGaussian() * Math.pow(10, random.nextInt(36) - 14);
            String text = new BigDecimal(x)
                    .add(new BigDecimal(Math.ulp(x) / 2))
                    .round(new MathContext(digits))
                    .toString();
            assertEquals(Double.parseDouble(text), parse(text), text);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"-0", "+1.", ".5", "1e-400", "1e400", "9007199254740993", "4503599627370497.5", "1E+005"})
    void readsEdgeCases(String text) {
        assertEquals(Double.parseDouble(text), parse(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-", ".", "1,5", "1e", "1e+", "e5", "1.2.3", "nan", "0x10", "1f"})
    void refusesWhatIsNoNumber(String text) {
        assertThat(parse(text)).isNaN();
    }

    private static double parse(String text) {
        return Decimals.parse(text.getBytes(StandardCharsets.US_ASCII), 0, text.length());
    }
}

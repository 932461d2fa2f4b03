package feynkrack.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.RoundingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FiguresTest {
    @ParameterizedTest
    @CsvSource({
        "0, 0, 0, 0",
        "2500, 2500, 2500, 2500",
        "-0.123456789, -0.123457, -0.12346, -0.1235",
        "1234567, 1234570, 1234600, 1.235e6",
        "1.5e10, 1.5E+10, 1.5e+10, 1.5e10",
        "1e-5, 0.00001, 0.00001, 1e-5",
        "1.5e-7, 1.5E-7, 1.5e-7, 1.5e-7",
        "NaN, NaN, NaN, –",
        "-Infinity, -Infinity, -Infinity, -∞"
    })
    void numbers(double x, String inMessage, String inList, String inTable) {
        assertThat(Figures.number(x)).isEqualTo(inMessage);
        assertThat(Figures.brief(x)).isEqualTo(inList);
        assertThat(Figures.number(x, 4)).isEqualTo(inTable);
    }

    @Test
    void quantities() {
        assertThat(Figures.round(0.012345, 2)).isEqualTo(0.012);
        assertThat(Figures.position(new double[] {9, 0.5, 3, 1e-16}, 1)).isEqualTo("(0.5, 3, 0)");
        assertThat(Figures.plain(1.2345e-7, 3)).isEqualTo("0.000000123");
        assertThat(Figures.bound(1.21, 1, RoundingMode.CEILING)).isEqualTo("1.3");
        assertThat(Figures.bound(1.2 + 1e-9, 1, RoundingMode.CEILING)).isEqualTo("1.2");
        assertThat(Figures.fixed(1234.5, 2)).isEqualTo("1,234.50");
        assertThat(Figures.fixed(-0.001, 1)).isEqualTo("0.0");
        assertThat(Figures.count(1234567)).isEqualTo("1,234,567");
        assertThat(Figures.count(-123456)).isEqualTo("-123,456");
        assertThat(Figures.duration(1.54)).isEqualTo("1.5 s");
        assertThat(Figures.duration(119)).isEqualTo("119 s");
        assertThat(Figures.duration(7500)).isEqualTo("2 h 5 min");
        assertThat(Figures.bytes(10)).isEqualTo("1 MB");
        assertThat(Figures.bytes(1_240_000_000)).isEqualTo("1.2 GB");
    }
}

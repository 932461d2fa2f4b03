package feynkrack.damage.phasefield;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DegradationTest {
    @Test
    void slopeCurvatureAndInverseBelongToTheValue() {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            double p = 5 * random.nextDouble();
            Degradation w = new Degradation((p + 2) * Math.exp(6 * random.nextDouble()), p);
            double d = 0.01 + 0.98 * random.nextDouble();
            double h = 1e-6;
            assertThat(w.slope(d)).isCloseTo((w.value(d + h) - w.value(d - h)) / (2 * h), withinPercentage(1e-3));
            assertThat(w.curvature(d)).isCloseTo((w.slope(d + h) - w.slope(d - h)) / (2 * h), withinPercentage(1e-3));
            assertThat(w.inverse(w.value(d))).isCloseTo(d, within(1e-12));
            assertThat(w.inverse(0)).isEqualTo(1);
        }
    }

    /** The limit on l is {@code m >= p + 2}. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 1, 2.5, 10})
    void theLimitOnTheLengthIsWhereConvexityEnds(double p) {
        for (int i = 0; i <= 100; i++) {
            assertThat(new Degradation(p + 2, p).curvature(i / 100.0)).isGreaterThan(-1e-12);
        }
        assertThat(new Degradation(0.99 * (p + 2), p).curvature(0)).isNegative();
    }
}

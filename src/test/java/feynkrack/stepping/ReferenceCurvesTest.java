package feynkrack.stepping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import feynkrack.io.casefile.CaseFile;
import feynkrack.solution.Step;
import feynkrack.testing.Needs;
import feynkrack.testing.Solved;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Default settings against the curves of an independent solver. */
class ReferenceCurvesTest {
    private static final int FORCE = 3;
    private static final int GAUGE = 4;

    @ParameterizedTest
    @CsvSource({
        "beam/case, beam/reference",
        "beam/incremental, beam/incremental-reference",
        "beam/uniform, beam/uniform-reference",
        "beam/cyclic, beam/cyclic-reference",
        "beam3d/case, beam3d/reference",
        "l-panel/case, l-panel/reference",
        "wing/case, wing/reference"
    })
    void stableCasesMatchWithinOnePercentOfThePeak(String name, String reference) throws IOException {
        Solved run = Solved.of(Solved.shared(name));
        double[] forces = column(reference, FORCE);
        assertThat(run.forces()).containsExactly(forces, within(0.01 * largest(forces)));
        assertThat(run.steps()).noneMatch(Step::jump);
        assertThat(run.warnings()).isEmpty();
        if (run.last().gauges().length > 0) {
            double[] gauge = column(reference, GAUGE);
            assertThat(run.steps().stream()
                            .mapToDouble(step -> step.gauges()[0])
                            .toArray())
                    .containsExactly(gauge, within(0.01 * largest(gauge)));
        }
    }

    @Test
    void theDiscMatchesToItsPeakAndThenJumps() throws IOException {
        Solved run = Solved.of(Solved.shared("disc/case"));
        double[] forces = column("disc/reference", FORCE);
        assertThat(run.steps()).hasSize(forces.length);
        for (Step step : run.steps()) {
            assertThat(step.force()).isCloseTo(forces[step.index()], withinPercentage(step.index() <= 13 ? 1 : 5));
        }
        assertThat(run.steps().stream().filter(Step::jump).map(Step::index)).containsExactly(14);
    }

    @Test
    void theSolidDiscStartsAndDamages() throws IOException {
        CaseFile start = Solved.shared("disc3d/case", "loading.path=[0, 0.5]", "loading.steps=7");
        Solved run = Solved.of(start);
        double[] forces = Arrays.copyOf(column("disc3d/reference", FORCE), 8);
        // Damage has lowered the last force by 0.17%.
        assertThat(run.forces()).containsExactly(forces, within(1e-4 * forces[7]));
        assertThat(largest(run.lastFields().damage())).isGreaterThan(0.3);
    }

    private static double[] column(String reference, int index) throws IOException {
        return Files.readAllLines(Needs.shared("cases/" + reference + ".csv")).stream()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[index]))
                .toArray();
    }

    private static double largest(double[] values) {
        return Arrays.stream(values).max().orElseThrow();
    }
}

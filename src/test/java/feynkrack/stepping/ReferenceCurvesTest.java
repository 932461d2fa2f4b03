package feynkrack.stepping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import feynkrack.io.casefile.CaseFile;
import feynkrack.solution.Step;
import feynkrack.testing.Solved;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Default settings against the curves of an independent solver. */
class ReferenceCurvesTest {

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
    void stableCasesMatchWithinOnePercentOfThePeak(String name, String reference) {
        CaseFile file = Solved.reference(name);
        Solved run = Solved.of(file);
        double[] forces = Solved.referenceColumn(reference, "force");
        assertThat(run.forces()).containsExactly(forces, within(0.01 * largest(forces)));
        assertThat(run.steps()).noneMatch(Step::jump);
        assertThat(run.warnings()).isEmpty();
        if (run.last().gauges().length > 0) {
            double[] gauge = Solved.referenceColumn(
                    reference, file.toCase().gauges().get(0).name());
            assertThat(run.steps().stream()
                            .mapToDouble(step -> step.gauges()[0])
                            .toArray())
                    .containsExactly(gauge, within(0.01 * largest(gauge)));
        }
    }

    @Test
    void theDiscMatchesToItsPeakAndThenJumps() {
        Solved run = Solved.of(Solved.reference("disc/case"));
        double[] forces = Solved.referenceColumn("disc/reference", "force");
        assertThat(run.steps()).hasSize(forces.length);
        for (Step step : run.steps()) {
            assertThat(step.force()).isCloseTo(forces[step.index()], withinPercentage(step.index() <= 13 ? 1 : 5));
        }
        assertThat(run.steps().stream().filter(Step::jump).map(Step::index)).containsExactly(14);
    }

    @Test
    void theSolidDiscStartsAndDamages() {
        Solved run = Solved.of(Solved.reference("disc3d/coarse"));
        double[] forces = Solved.referenceColumn("disc3d/coarse-reference", "force");
        // Damage has lowered the last force by 0.63%.
        assertThat(run.forces()).containsExactly(forces, within(1e-4 * forces[7]));
        assertThat(largest(run.lastFields().damage())).isGreaterThan(0.3);
    }

    private static double largest(double[] values) {
        return Arrays.stream(values).max().orElseThrow();
    }
}

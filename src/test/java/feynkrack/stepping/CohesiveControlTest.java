package feynkrack.stepping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import feynkrack.io.casefile.CaseFile;
import feynkrack.solution.Step;
import feynkrack.testing.Solved;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The cohesive law under each way of driving the load, to the end. */
class CohesiveControlTest {
    private static CaseFile plate(double fractureEnergy, String... settings) {
        return Faults.cohesive(Faults.of("holed-plate", settings), "plate", fractureEnergy);
    }

    @Test
    void growthTracesASnapBackAndDissipatesTheFractureEnergy() {
        Solved run = Solved.of(plate(0.01, "loading.control=growth"));
        assertThat(IntStream.range(1, run.steps().size()))
                .anyMatch(k -> run.steps().get(k).displacement()
                        < run.steps().get(k - 1).displacement());
        // Two ligaments of 10 x 10.
        assertThat(run.last().dissipatedEnergy()).isCloseTo(0.01 * 200, withinPercentage(10));
    }

    @Test
    void aForceCollapsesThePlateAndGrowthFindsThePeakThatItPassed() {
        CaseFile file = plate(0.1, "boundary.right.ux=", "boundary.right.fx=700", "loading.steps=10");
        assertThatThrownBy(() -> Solved.of(file))
                .hasMessageContainingAll("Step 9", "\"growth\" with loading.steps = 300");
        Solved run = Solved.of(Solved.with(file, "loading.control=growth", "loading.steps=300"));
        assertThat(run.peak().force()).isBetween(560.0, 600.0);
        assertThat(run.last().force()).isLessThan(0.01 * run.peak().force());
    }

    @Test
    void aPlateThatHasPartedTakesFewIterations() {
        Solved run = Solved.of(plate(0.01, "loading.steps=25"));
        assertThat(run.last().force()).isLessThan(0.1);
        assertThat(run.steps().stream()
                        .skip(5)
                        .mapToInt(Step::iterations)
                        .average()
                        .orElseThrow())
                .isLessThan(6);
    }
}

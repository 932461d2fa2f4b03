package feynkrack.damage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import feynkrack.io.casefile.CaseFile;
import feynkrack.mesh.element.CellType;
import feynkrack.spec.Scatter;
import feynkrack.testing.Blocks;
import feynkrack.testing.Grids;
import feynkrack.testing.Solved;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;

class StrengthFieldTest {
    @Test
    void overSeedsItHasTheMeanSpreadAndCorrelationAskedFor() {
        double[][] samples = new double[3][3000];
        IntStream.range(0, 3000).forEach(seed -> {
            StrengthField field = new StrengthField(new Scatter(0.2, 10, seed));
            samples[0][seed] = field.at(3, 4, 5);
            samples[1][seed] = field.at(3, 10, 13);
            samples[2][seed] = field.at(43, 4, 5);
        });
        // Each tolerance is about three standard errors.
        assertThat(StatUtils.mean(samples[0])).isCloseTo(1, within(0.012));
        assertThat(Math.sqrt(StatUtils.variance(samples[0]))).isCloseTo(0.2, within(0.01));
        assertThat(new PearsonsCorrelation().correlation(samples[0], samples[1]))
                .isCloseTo(Math.exp(-1), within(0.05));
        assertThat(new PearsonsCorrelation().correlation(samples[0], samples[2]))
                .isCloseTo(0, within(0.06));
    }

    @Test
    void aSeedGivesTheSameSpecimenOnEveryMesh() {
        CaseFile file = Blocks.concrete(
                2,
                3,
                "boundary.x1.ux=0.012",
                "loading.control=growth",
                "loading.steps=100",
                "loading.stop_below=0.95",
                "scatter.variation=0.2",
                "scatter.length=8");
        double coarse = Solved.of(file, Grids.box(CellType.QUAD4, 30, 6, 1, 30, 6, 1))
                .peak()
                .force();
        double fine = Solved.of(file, Grids.box(CellType.TRI3, 45, 9, 1, 30, 6, 1))
                .peak()
                .force();
        double other = Solved.of(file.with("scatter.seed=2"), Grids.box(CellType.QUAD4, 30, 6, 1, 30, 6, 1))
                .peak()
                .force();
        assertThat(fine).isCloseTo(coarse, withinPercentage(0.5));
        assertThat(other).isNotCloseTo(coarse, withinPercentage(2));
    }
}

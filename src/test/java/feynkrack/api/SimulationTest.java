package feynkrack.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import feynkrack.error.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimulationTest {
    private static final Path BAR = Path.of("tests-data", "bar", "case.toml");

    /** The peaks are those of an independent solver, with the Gaussian and the uniform kernel. */
    @Test
    void theExampleOfTheManual(@TempDir Path folder) throws IOException {
        // example
        Simulation beam = Simulation.of(Path.of("gmsh-templates/three-point-bending/case.toml"));

        Result gaussian = beam.solve();
        double[] opening = gaussian.column("cmod");

        Result uniform = beam.set("model.kernel", "uniform").run(folder);
        double gain = uniform.peakForce() / gaussian.peakForce();
        // example

        assertThat(gaussian.peakForce()).isCloseTo(1456.7, withinPercentage(1));
        assertThat(gain).isCloseTo(1646 / 1456.7, withinPercentage(1));
        assertThat(opening).hasSize(64).isSorted();
        assertThat(folder.resolve("results.pvd")).exists();
        String source = Files.readString(Path.of("src/test/java/feynkrack/api/SimulationTest.java"));
        assertThat(Path.of("docs/java-api.md"))
                .content()
                .containsIgnoringWhitespaces(source.split("// example", -1)[1]);
    }

    @Test
    void anInterruptedThreadLeavesARunThatResumes(@TempDir Path folder) throws IOException {
        Simulation bar = Simulation.of(BAR).threads(1);
        Simulation.StepListener impatient = (step, displacement, force) -> {
            if (step == 4) {
                Thread.currentThread().interrupt();
            }
        };
        assertThatThrownBy(() -> bar.onStep(impatient).run(folder)).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(bar.resume(folder).column("force"))
                .containsExactly(bar.solve().column("force"), within(0.01));
    }

    @Test
    void badInputIsAnInputException() {
        assertThatThrownBy(() -> Simulation.of(BAR).set("material.concrete.poisson", 0.6))
                .isInstanceOf(InputException.class);
        assertThatThrownBy(() -> Simulation.of(BAR).mesh(Path.of("absent.msh")).solve())
                .isInstanceOf(InputException.class);
    }
}

package feynkrack.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import feynkrack.error.UnsolvedStepException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PreparedRunTest {
    private static final Simulation BEAM = Simulation.of(Path.of("gmsh-templates/three-point-bending/case.toml"))
            .set("loading.steps", "14")
            .set("output.report", "false")
            .threads(1);

    /** Keeps each step, and spoils every array that it is given. */
    private static final class Scribbler implements RunListener {
        final List<LoadStep> steps = new ArrayList<>();

        @Override
        public void step(LoadStep step) {
            steps.add(step);
            StepFields fields = step.fields();
            for (double[] array : List.of(
                    fields.displacement(),
                    fields.damage(),
                    fields.killing(),
                    step.mesh().coordinates(),
                    step.crack().points(),
                    step.crack().opening())) {
                Arrays.fill(array, Double.NaN);
            }
            Arrays.fill(step.mesh().cellNodes(0), -1);
            Arrays.fill(step.crack().connectivity(), -1);
        }
    }

    @Test
    void keptStepsMatchTheFolderWhateverIsDoneToTheirArrays(@TempDir Path folder) throws IOException {
        Result stored = BEAM.run(folder);
        Scribbler scribbler = new Scribbler();
        List<Double> forces = new ArrayList<>();
        BEAM.listener(scribbler)
                .onStep((step, displacement, force) -> forces.add(force))
                .solve();
        assertThat(forces.stream().mapToDouble(force -> force).toArray()).containsExactly(stored.column("force"));
        assertThat(scribbler.steps.stream()
                        .mapToDouble(step -> step.gauge("cmod"))
                        .toArray())
                .containsExactly(stored.column("cmod"));
        assertThat(stored.crackSize()).isGreaterThan(10);
        assertThat(scribbler.steps.stream()
                        .mapToDouble(step -> step.crack().size())
                        .toArray())
                .containsExactly(stored.column("crack_size"), within(1e-9));
    }

    @Test
    void aFailedRunKeepsItsStepsAndIsNotSolvedTwice() throws IOException {
        try (PreparedRun run = BEAM.set("solver.max_iterations", "3").prepare()) {
            assertThat(run.lastStep()).isEmpty();
            Result result = run.solve();
            assertThat(result.failure()).containsInstanceOf(UnsolvedStepException.class);
            assertThat(result.rowCount()).isBetween(1, 14);
            assertThat(run.lastStep().orElseThrow().index()).isEqualTo(result.rowCount() - 1);
            assertThatThrownBy(result::orThrow).isInstanceOf(UnsolvedStepException.class);
            assertThatThrownBy(run::solve).isInstanceOf(IllegalStateException.class);
        }
    }

    @Test
    void aListenerStopsARunAndHearsItResume(@TempDir Path folder) throws IOException {
        List<String> heard = new ArrayList<>();
        Simulation bar = Simulation.of(Path.of("tests-data/bar/case.toml"))
                .threads(1)
                .listener(new RunListener() {
                    @Override
                    public void resumed(int step, double displacement, double force) {
                        heard.add("old " + step);
                    }

                    @Override
                    public void step(LoadStep step) {
                        heard.add("new " + step.index());
                    }

                    @Override
                    public boolean cancelled() {
                        return heard.size() == 2;
                    }
                });
        assertThatThrownBy(() -> bar.run(folder)).isInstanceOf(CancellationException.class);
        assertThat(bar.resume(folder).rowCount()).isEqualTo(13);
        assertThat(heard)
                .startsWith("new 0", "new 1", "old 0", "old 1", "new 2")
                .endsWith("new 12");
    }
}

package feynkrack.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import feynkrack.api.RunListener;
import feynkrack.api.Simulation;
import feynkrack.io.casefile.CaseFile;
import feynkrack.testing.Solved;
import feynkrack.text.Figures;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DerivedRadiusTest {
    private static final Simulation BEAM = Simulation.of(Solved.CASES.resolve("cohesive-beam/case.toml"))
            .set("model.radius", "")
            .set("output.report", "false");

    @Test
    void isToldStoredAndResumedWith(@TempDir Path home) throws IOException {
        List<String> notes = new ArrayList<>();
        RunListener listener = new RunListener() {
            @Override
            public void note(String message) {
                notes.add(message);
            }
        };
        Simulation start = BEAM.set("loading.path", "[0, 0.04]").set("loading.steps", 4);
        Path folder = home.resolve("chosen");
        start.listener(listener).run(folder);
        double radius = CaseFile.read(folder.resolve("case.toml")).number("model.radius");
        assertThat(notes).singleElement().asString().contains("model.radius = " + Figures.number(radius) + " ");

        Simulation further = BEAM.set("loading.path", "[0, 0.08]").set("loading.steps", 8);
        start.set("model.radius", radius).run(home.resolve("given"));
        assertThat(further.resume(folder).column("force"))
                .containsExactly(
                        further.set("model.radius", radius)
                                .resume(home.resolve("given"))
                                .column("force"),
                        within(0.01));
    }
}

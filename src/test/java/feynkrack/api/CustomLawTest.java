package feynkrack.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import feynkrack.error.InputException;
import feynkrack.testing.Program;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CustomLawTest {
    private static final CustomLaw SECANT = (z, material) -> material.g0() * material.strength() * z * (z - 1);

    private final Simulation bar =
            Simulation.of(Path.of("tests-data", "bar", "case.toml")).threads(1);

    @Test
    void theSecantLawWrittenAnewGivesItsCurve() throws IOException {
        Simulation scattered =
                bar.set("scatter.variation", 0.2).set("scatter.length", 5).set("solver.tolerance", 1e-7);
        Result builtIn = scattered.solve();
        assertThat(builtIn.column("force")[builtIn.rowCount() - 1]).isLessThan(0.8 * builtIn.peakForce());
        assertThat(scattered.law("secant anew", SECANT).solve().column("force"))
                .containsExactly(builtIn.column("force"), within(1e-5 * builtIn.peakForce()));
    }

    /** With no lateral strain and a free length, z is the strain over that of the strength, and stress is ft z exp(-H). */
    @Test
    void aUniformSquareWithBondsInSeriesFollowsItsLaw() throws IOException {
        SpecimenMesh square = SpecimenMesh.builder(2, new double[] {0, 0, 1, 0, 1, 1, 0, 1})
                .cells("body", ElementType.QUAD4, 0, 1, 2, 3)
                .boundary("left", ElementType.LINE2, 0, 3)
                .boundary("right", ElementType.LINE2, 1, 2)
                .build();
        double[] force = Simulation.parse("""
                        model = {plane = "stress", thickness = 1, radius = 2}
                        material.body = {young = 1000, poisson = 0, strength = 2}
                        boundary = {left = {ux = 0, uy = 0}, right = {ux = 0.008}}
                        loading.steps = 4
                        """)
                .mesh(square)
                .lawInSeries("exponential", (z, material) -> Math.log(z) + (z - 1) / material.radius())
                .solve()
                .column("force");
        for (int z = 1; z <= 4; z++) {
            assertThat(force[z]).isCloseTo(2 * Math.exp(-(z - 1) / 2.0), withinPercentage(0.01));
        }
    }

    private void refused(CustomLaw law, String... words) {
        assertThatThrownBy(bar.law("mine", law)::solve)
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("\"mine\"", "\"concrete\"")
                .hasMessageContainingAll(words);
    }

    @Test
    void badLawsAreRefusedWithTheirFault() {
        refused((z, material) -> 1 + Math.sin(z - 1), "H(1) = 0");
        refused((z, material) -> Math.abs(Math.sin(z - 1)), "falls from", "never decrease");
        refused((z, material) -> 1 - Math.sqrt(2 - z), "H = NaN at z = 2.0");
        refused((z, material) -> material.fractureEnergy() * (z - 1), "asks for fracture_energy");
        refused((z, material) -> new double[] {0, 1}[(int) z - 1], "failed at z = 3.0", "ArrayIndexOutOfBounds");
    }

    @Test
    void aLawThatFailsLaterEndsTheRunAndKeepsItsSteps() throws IOException {
        AtomicBoolean broken = new AtomicBoolean();
        try (PreparedRun run = bar.law("mine", (z, material) -> broken.get() ? Double.NaN : z - 1)
                .prepare()) {
            broken.set(true);
            Result result = run.solve();
            assertThat(result.rowCount()).isPositive();
            assertThatThrownBy(result::orThrow)
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("H = NaN");
        }
    }

    @Test
    void resultsNameTheLawAndResumeUnderNoOther(@TempDir Path folder) throws IOException {
        Simulation half = bar.set("loading.path", "[0, 0.5]").set("loading.steps", "6");
        half.law("my \"own\"", SECANT).run(folder);
        Path stored = folder.resolve("case.toml");
        assertThat(stored).content().contains("law = \"custom\"", "custom_law = \"my \\\"own\\\" #");
        for (Simulation other : new Simulation[] {
            bar,
            bar.law("another", SECANT),
            bar.lawInSeries("my \"own\"", SECANT),
            bar.law("my \"own\"", (z, material) -> 1.001 * SECANT.killing(z, material))
        }) {
            assertThatThrownBy(() -> other.resume(folder))
                    .hasMessageContainingAll("Cannot resume", "model.custom_law was");
        }
        assertThat(Program.run("run", stored, "--out", folder, "--resume")
                        .expect(2)
                        .err())
                .contains("Java program");
        assertThat(Program.run("check", stored, "--set", "model.law=secant")
                        .expect(2)
                        .err())
                .contains("--set model.custom_law=");
        Program.run("check", stored, "--set", "model.law=secant", "--set", "model.custom_law=")
                .expect(0);
        Result whole = bar.solve();
        assertThat(bar.law("my \"own\"", SECANT).resume(folder).column("force"))
                .containsExactly(whole.column("force"), within(2e-3 * whole.peakForce()));
    }
}

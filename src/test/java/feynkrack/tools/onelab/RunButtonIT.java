package feynkrack.tools.onelab;

import static org.assertj.core.api.Assertions.assertThat;

import feynkrack.io.casefile.CaseFile;
import feynkrack.run.Installation;
import feynkrack.testing.Needs;
import feynkrack.testing.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Gmsh starts the launcher of an unpacked release, as its Run button does. */
@DisabledOnOs(OS.WINDOWS)
class RunButtonIT {
    @TempDir
    Path home;

    private String run(Object... words) throws IOException, InterruptedException {
        ProcessBuilder builder =
                new ProcessBuilder(Arrays.stream(words).map(String::valueOf).toList());
        builder.environment().put("HOME", home.toString());
        builder.environment().remove("GMSH_HOME");
        Program program = Program.finish(builder.directory(home.toFile())).expect(0);
        return program.out() + program.err();
    }

    @Test
    void theLauncherRegistersItselfAndSolvesACohesiveCaseWithoutARadius() throws Exception {
        Path gmsh = Needs.tool("gmsh");
        String name = "feynkrack-" + Installation.version();
        Path tools = Files.createDirectory(home.resolve("my tools"));
        run("tar", "-xzf", Path.of("target", name + ".tar.gz").toAbsolutePath(), "-C", tools);
        run(tools.resolve(name).resolve("feynkrack"), "register");
        Path folder = Files.createDirectory(home.resolve("my bar"));
        Path model = Files.writeString(folder.resolve("bar.geo"), """
                Point(1) = {0, 0, 0, 1}; Point(2) = {0, 4, 0, 1}; Line(1) = {1, 2};
                Extrude{20, 0, 0} { Curve{1}; }
                Physical Surface("bar") = {5}; Physical Curve("left") = {1}; Physical Curve("right") = {2};
                """);
        Path caseFile = Files.writeString(folder.resolve("case.toml"), """
                mesh = "bar.geo"
                model = {plane = "stress", thickness = 1}
                material.bar = {young = 30000, poisson = 0, strength = 3, fracture_energy = 0.1}
                boundary.left = {ux = 0, uy = 0}
                boundary.right.ux = 0.003
                loading.steps = 3
                """);
        Path used = folder.resolve("case-results/case.toml");
        Object[] press = {gmsh, "-string", "Solver.Timeout = 60;", model, caseFile, "-"};

        // Strength times area.
        assertThat(run(press))
                .contains("FeynKrack - Peak force 12", "damage.pos")
                .doesNotContain("Error");
        assertThat(CaseFile.read(used).number("model.radius")).isPositive();
        assertThat(folder.resolve("bar.db"))
                .content()
                .contains("1Model/radius", "bar/fracture_energy", "bar/softening", "bar/compressive_strength");

        // Setting a parameter from the model is what typing in its field does.
        Files.writeString(model, Files.readString(model) + """
                SetNumber("FeynKrack/1Model/radius", 2.5);
                curve = DefineString["exponential", Name "FeynKrack/2Materials/bar/softening", ReadOnly 1];
                """);
        assertThat(run(press)).doesNotContain("Error");
        assertThat(CaseFile.read(used).values())
                .containsEntry("model.radius", 2.5)
                .containsEntry("material.bar.softening", "exponential")
                .doesNotContainKey("material.bar.compressive_strength");
    }
}

package feynkrack.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import feynkrack.api.Result;
import feynkrack.api.Simulation;
import feynkrack.io.casefile.CaseFile;
import feynkrack.mesh.Group;
import feynkrack.mesh.Mesh;
import feynkrack.mesh.element.CellType;
import feynkrack.testing.Grids;
import feynkrack.testing.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InitCommandTest {
    @TempDir
    Path folder;

    private Path init(Mesh mesh, List<Group> groups, String... options) {
        Mesh grouped = new Mesh("", mesh.dimension(), mesh.coordinates(), mesh.nodeTags(), mesh.cells(), groups);
        List<Object> words = new ArrayList<>(List.of("init", Grids.write(grouped, folder.resolve("bar.msh"))));
        words.addAll(List.of(options));
        Program.run(words.toArray()).expect(0);
        return folder.resolve("bar.toml");
    }

    private static Group group(Mesh mesh, String name) {
        return mesh.groups().stream()
                .filter(group -> group.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** A bar of 40 by 8 by 4 mm, or of unit thickness, peaks at about 3 MPa. */
    @ParameterizedTest
    @CsvSource({"TRI3, 1, N-mm, 24", "QUAD4, 0.001, N-m, 24000", "HEX8, 1, N-mm, 96"})
    void aMeshWithOnlyABodyIsPulledPastItsPeak(CellType type, double scale, String units, double peak)
            throws IOException {
        Mesh bar = Grids.box(type, 20, 4, 2, 40 * scale, 8 * scale, 4 * scale);
        Path file = init(bar, List.of(group(bar, "body")));
        assertThat(CaseFile.read(file).value("units")).isEqualTo(units);
        Result result = Simulation.of(file).threads(1).solve();
        assertThat(result.peakForce()).isCloseTo(peak, withinPercentage(5));
        assertThat(result.column("force")[result.rowCount() - 1]).isLessThan(0.6 * peak);
    }

    @Test
    void aBodyWithPointedEndsInAnotherPlaneIsHeld() {
        Mesh square = Grids.box(CellType.TRI3, 10, 10, 1, 20, 20, 1);
        double[] xyz = square.coordinates().clone();
        for (int i = 0; i < xyz.length; i += 3) {
            xyz[i + 2] = 1.5 * (xyz[i] + xyz[i + 1]) + 1000 / 3.0;
            xyz[i] -= xyz[i + 1];
            xyz[i + 1] = 0;
        }
        Path file = init(Grids.moved(square, xyz), List.of(group(square, "body")));
        assertThat(file).content().contains("z = [333.3", "uz = 0.045").doesNotContain("uy");
        Program.run("check", file).expect(0);
    }

    @Test
    void theUnitsCanBeGivenAndTheOffersTakenUp() throws IOException {
        Mesh bar = Grids.box(CellType.QUAD4, 20, 4, 1, 0.04, 0.008, 1);
        Path file = init(bar, List.of(group(bar, "body")), "--units", "kN-m");
        assertThat(CaseFile.read(file).number("material.body.fracture_energy")).isEqualTo(0.1);
        Files.writeString(
                file,
                Files.readString(file).replaceAll("(?m)^# (\\w+ = )", "$1").replaceAll("(?m)^strength.*", ""));
        assertThat(CaseFile.read(file).number("material.body.strength")).isCloseTo(2896, withinPercentage(0.1));
        Program.run("check", file).expect(0);
        Program.run("init", folder.resolve("bar.msh"), "--units", "inch", "--out", folder.resolve("other.toml"))
                .expect(2);
    }

    @Test
    void aNumberOfTwoDimensionsIsNeverWrittenBare() throws IOException {
        Mesh bar = Grids.box(CellType.QUAD4, 20, 4, 1, 40, 8, 1);
        Group body = group(bar, "body");
        int corner = group(bar, "x0").nodes()[0];
        Path file = init(
                bar,
                List.of(
                        Grids.group(2, 1, "", body.elements(), body.cells()),
                        Grids.group(1, 1, "", group(bar, "x1").elements()),
                        Grids.group(1, 2, "", group(bar, "x0").elements()),
                        Grids.group(0, 1, "", Grids.elements(List.of(CellType.POINT1), List.of(new int[] {corner})))));
        String text = Files.readString(file).replaceAll("(?m)^# (\\[|\\w+ = )", "$1");
        assertThat(text)
                .contains("[material.surface_1]", "[boundary.curve_1]", "[boundary.point_1]", "[boundary.2]")
                .doesNotContain(".1]", "from = \"1\"", "to = \"1\"");
        Files.writeString(file, text);
        Result result = Simulation.of(file)
                .set("boundary.curve_1.ux", 0.001)
                .set("loading.steps", "1")
                .solve();
        assertThat(result.peakForce()).isCloseTo(30_000 * 8 * 0.001 / 40, withinPercentage(1));
    }
}

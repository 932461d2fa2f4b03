package feynkrack.fem;

import static feynkrack.testing.Blocks.THICKNESS;
import static feynkrack.testing.Blocks.YOUNG;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import feynkrack.io.casefile.CaseFile;
import feynkrack.mesh.Elements;
import feynkrack.mesh.Group;
import feynkrack.mesh.Groups;
import feynkrack.mesh.GroupsByPosition;
import feynkrack.mesh.Mesh;
import feynkrack.mesh.element.CellType;
import feynkrack.run.MeshSource;
import feynkrack.testing.Blocks;
import feynkrack.testing.Grids;
import feynkrack.testing.Needs;
import feynkrack.testing.Shapes;
import feynkrack.testing.Solved;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Each doubtful set-up gets its warning, and following the advice gives the right value without one. */
class SetupChecksTest {
    private static Mesh copy(Mesh mesh, String label, int tag, String name) {
        Group group = Groups.find(mesh, label, "test").get(0);
        return Blocks.with(mesh, Grids.group(group.dimension(), tag, name, group.elements()));
    }

    @Test
    void aPointAndACurveOfOneNumber() {
        Mesh mesh = copy(copy(Grids.box(CellType.QUAD4, 4, 4, 1, 4, 4, 1), "origin", 77, ""), "x0", 77, "");
        CaseFile file = Blocks.elastic(2, "boundary.y0", "boundary.x1.tx=5");
        Solved merged = Solved.of(Solved.with(file, "boundary.77.uy=0"), mesh);
        assertThat(merged.warnings())
                .singleElement()
                .asString()
                .contains("Physical Point 77 and Physical Curve 77", "of = \"77\" and dimension = 0 for the Point");
        assertThat(merged.last().displacement()).isLessThan(0.999 * 5 * 4 / YOUNG);
        Solved named = Solved.of(Solved.with(file, "group.p={of='77', dimension=0}", "boundary.p.uy=0"), mesh);
        assertThat(named.warnings()).isEmpty();
        assertThat(named.last().displacement()).isCloseTo(5 * 4 / YOUNG, within(1e-14));
    }

    @Test
    void aLoadOnOneFaceOfASeam() {
        Mesh half = Grids.box(CellType.QUAD4, 8, 4, 1, 8, 4, 1);
        Elements face = Groups.find(
                        GroupsByPosition.resolve(
                                Blocks.elastic(2, "group.g={y=0, x=[0, 3]}").toCase(), half),
                        "g",
                        "test")
                .get(1)
                .elements();
        Mesh mesh = Blocks.with(Shapes.unfolded(half, 1, p -> p.x() > 2.5), Grids.group(1, 1, "upper", face));
        CaseFile file = Blocks.elastic(2, "boundary=", "group.end.x=8", "boundary.end={ux=0, uy=0}");
        Solved one = Solved.of(Solved.with(file, "boundary.upper.pressure=1"), mesh);
        assertThat(one.warnings()).singleElement().asString().contains("only one of the two faces", "[group.NAME]");
        assertThat(one.reaction("end_ry")).isCloseTo(-3 * THICKNESS, within(1e-9));
        Solved both = Solved.of(
                Solved.with(
                        file,
                        "group.seam={y=0, x=[0, 3]}",
                        "boundary.seam.pressure=1",
                        "group.a.near=[0, -0.01]",
                        "group.b.near=[0, 0.01]",
                        "gauge.mouth={from='a', to='b', component='y'}"),
                mesh);
        assertThat(both.warnings()).isEmpty();
        assertThat(both.reaction("end_ry")).isCloseTo(0, within(1e-9));
        assertThat(both.last().gauges()[0]).isGreaterThan(2 * both.last().displacement());
    }

    @Test
    void aHoleThatIsTheOnlySupportIsMeantToBeClamped() {
        Mesh mesh = Shapes.ring(CellType.QUAD4, 4, 1.5 * Math.PI);
        CaseFile file = Blocks.elastic(2, "boundary.y0", "boundary.x0.uy=0", "boundary.y1.fx=1");
        assertThat(Solved.of(file, mesh).warnings()).isEmpty();
        assertThat(Solved.of(Solved.with(file, "boundary.corner_x.uy=0"), mesh).warnings())
                .singleElement()
                .asString()
                .contains("clamps the hole at (0, 0, 0)");
    }

    @Test
    void aPinThatTurnsMatchesAMeshedOne() throws IOException {
        Needs.tool("gmsh");
        CaseFile file = Solved.with(
                CaseFile.read(Path.of("tests-data", "faults", "pin-cannot-turn", "case.toml")),
                "boundary.upper.uy=0.024",
                "loading.steps=8");
        Mesh holed = MeshSource.load(file).mesh();
        Solved clamped = Solved.of(file, holed);
        Solved pinned = Solved.of(Solved.with(file, "boundary.upper.pin=true", "boundary.lower.pin=true"), holed);
        CaseFile filled = Solved.with(file, "geometry.pins=1", "material.steel={young=2e6, poisson=0.3}");
        Solved meshed = Solved.of(filled, MeshSource.load(filled).mesh());
        assertThat(clamped.warnings())
                .filteredOn(warning -> warning.contains("add pin = true"))
                .hasSize(2);
        assertThat(clamped.peak().force()).isGreaterThan(1.5 * meshed.peak().force());
        assertThat(pinned.warnings()).noneMatch(warning -> warning.contains("clamps"));
        assertThat(pinned.last().force()).isLessThan(pinned.peak().force());
        assertThat(pinned.peak().force()).isCloseTo(meshed.peak().force(), withinPercentage(3));
    }
}

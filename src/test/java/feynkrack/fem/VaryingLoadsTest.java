package feynkrack.fem;

import static feynkrack.testing.Blocks.POISSON;
import static feynkrack.testing.Blocks.THICKNESS;
import static feynkrack.testing.Blocks.YOUNG;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import feynkrack.io.casefile.CaseFile;
import feynkrack.linalg.Vector3;
import feynkrack.mesh.Mesh;
import feynkrack.mesh.element.CellType;
import feynkrack.solution.Step;
import feynkrack.testing.Blocks;
import feynkrack.testing.Grids;
import feynkrack.testing.Shapes;
import feynkrack.testing.Solved;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Formulas, thicknesses and pressure in a crack against closed forms. */
class VaryingLoadsTest {
    /** Water of depth H pushes with {@code w H^2 / 2}, at a third of that depth from the bottom. */
    @ParameterizedTest
    @EnumSource(names = {"TRI3", "QUAD8", "TET4", "HEX8", "TET10"})
    void hydrostaticThrust(CellType type) {
        CaseFile file = Blocks.elastic(
                type.dimension(),
                "boundary.y0",
                "boundary.x0.ux=",
                "boundary.x0.pressure=9.81 * max(6 - y, 0)",
                "group.heel={x=0, y=0}",
                "group.toe={x=4, y=0}",
                "boundary.heel={ux=0, uy=0}",
                "boundary.toe.uy=0");
        Solved run = Solved.of(file, Grids.box(type, 2, 4, 1, 4, 8, THICKNESS));
        double thrust = 9.81 * 6 * 6 / 2 * THICKNESS;
        assertThat(run.last().force()).isCloseTo(thrust, withinPercentage(1e-8));
        assertThat(run.reaction("heel_rx")).isCloseTo(-thrust, withinPercentage(1e-6));
        assertThat(run.reaction("toe_ry")).isCloseTo(thrust * 2 / 4, withinPercentage(1e-6));
    }

    /** Pure bending to a curvature k, by the end's displacement or by its traction, stores {@code E I k^2 L / 2}. */
    @ParameterizedTest
    @ValueSource(strings = {"boundary.x1.ux=1e-4 * x * (y - 2)", "boundary.x1.tx=20000 * 1e-4 * (y - 2)"})
    void pureBending(String load) {
        Solved run = Solved.of(
                Blocks.elastic(2, "boundary.y0", "boundary.origin.uy=0", load),
                Grids.box(CellType.TRI6, 3, 2, 1, 10, 4, 1));
        double energy = YOUNG * THICKNESS * 64 / 12 * 1e-8 * 10 / 2;
        assertThat(run.last().elasticEnergy()).isCloseTo(energy, withinPercentage(1e-7));
        assertThat(run.last().force() * run.last().displacement() / 2).isCloseTo(energy, withinPercentage(1e-7));
    }

    @Test
    void loadsAndWeightFollowEachMaterialsThickness() {
        CaseFile file = Blocks.elastic(
                2,
                "material.body={poisson=0, density=1}",
                "group.thick.x=[6, 10]",
                "material.thick={young=20000, poisson=0, density=1, thickness=5}",
                "boundary.x1.tx=3");
        Mesh mesh = Grids.box(CellType.QUAD4, 5, 2, 1, 10, 4, 1);
        Solved run = Solved.of(file, mesh);
        assertThat(run.last().force()).isCloseTo(3 * 4 * 5, within(1e-10));
        assertThat(run.last().displacement()).isCloseTo(60 / (4 * YOUNG) * (6 / THICKNESS + 4 / 5.0), within(1e-13));
        assertThat(Solved.of(Solved.with(file, "gravity.gy=-1", "boundary.y1.pressure=2"), mesh)
                        .reaction("y0_ry"))
                .isCloseTo((4 + 2) * (6 * THICKNESS + 4 * 5), within(1e-9));
    }

    /** Cells grow from h at the crack, whose half length is 1, to a boundary some 30 away. */
    private static Mesh graded(CellType type, int fine, int coarse) {
        DoubleUnaryOperator stretch = s -> s <= fine ? s / fine : 1 + (Math.pow(1.25, s - fine) - 1) / 0.25 / fine;
        int across = (fine + coarse);
        return Shapes.bare(Shapes.mapped(
                Grids.box(type, across, coarse, across, across, coarse, across),
                p -> new Vector3(
                        stretch.applyAsDouble(p.x()),
                        stretch.applyAsDouble(p.y() + fine) - 1,
                        stretch.applyAsDouble(p.z()))));
    }

    private static CaseFile pressurised(String... settings) {
        return Solved.with(
                Blocks.elastic(
                        2,
                        "model.plane=strain",
                        "boundary=",
                        "group.slit={y=0, x=[-1, 1]}",
                        "crack.slit.damage=1",
                        "boundary.slit.pressure=2",
                        "group.a.x=0",
                        "group.b.y=0"),
                settings);
    }

    /** Sneddon: a face of a crack of length 2a moves by {@code 2 p sqrt(a^2 - x^2) / E'}, which is {@code pi p a / (2 E')} on average. */
    @Test
    void pressurisedCrack() {
        double mean = Math.PI * 2 * (1 - POISSON * POISSON) / (2 * YOUNG);
        CaseFile quarter = pressurised("boundary.a.symmetry=true", "boundary.b.symmetry=true");
        double coarse =
                Solved.of(quarter, graded(CellType.QUAD4, 20, 23)).last().displacement() / mean;
        double fine = Solved.of(quarter, graded(CellType.QUAD4, 80, 29)).last().displacement() / mean;
        assertThat(fine).isCloseTo(1, within(0.01));
        assertThat(Math.abs(fine - 1)).isLessThan(Math.abs(coarse - 1) / 2);
    }

    @Test
    void pressurePushesBothFacesOfACrack() {
        Mesh quarter = graded(CellType.TRI3, 8, 10);
        Step part = Solved.of(pressurised("boundary.a.symmetry=true", "boundary.b.symmetry=true"), quarter)
                .last();
        Mesh whole = Shapes.unfolded(Shapes.unfolded(quarter, 0, p -> true), 1, p -> true);
        Solved run = Solved.of(pressurised("boundary.a.ux=0", "group.b={y=0, near=[9, 0]}", "boundary.b.uy=0"), whole);
        assertThat(run.last().force()).isCloseTo(2 * 2 * 2 * THICKNESS, within(1e-10));
        assertThat(run.last().displacement()).isCloseTo(part.displacement(), withinPercentage(1e-4));
        assertThat(run.reaction("b_ry")).isCloseTo(0, within(1e-9));
        assertThatThrownBy(() -> Solved.of(pressurised("crack.slit=", "boundary.a.ux=0", "boundary.b.uy=0"), whole))
                .hasMessageContaining("add a [crack] table");
    }

    /** The cracked cells at the mouth have water on all sides, and so are not pushed away. */
    @Test
    void waterOnAFaceEntersACrack() {
        CaseFile file = Blocks.elastic(
                2,
                "boundary.x0.ux=",
                "boundary.y0.ux=0",
                "boundary.x0.pressure=1",
                "group.slit={y=4, x=[0, 3]}",
                "crack.slit.damage=1",
                "boundary.slit.pressure=1");
        Solved run = Solved.of(file, Grids.box(CellType.QUAD4, 8, 8, 1, 8, 8, 1));
        assertThat(run.reaction("y0_rx")).isCloseTo(-8 * THICKNESS, within(1e-8));
        assertThat(Arrays.stream(run.lastFields().displacement())
                        .map(Math::abs)
                        .max()
                        .orElseThrow())
                .isLessThan(200 / YOUNG);
    }
}

package feynkrack.fem;

import static feynkrack.testing.Blocks.POISSON;
import static feynkrack.testing.Blocks.THICKNESS;
import static feynkrack.testing.Blocks.YOUNG;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import feynkrack.io.casefile.CaseFile;
import feynkrack.mesh.Mesh;
import feynkrack.mesh.element.CellType;
import feynkrack.solution.Step;
import feynkrack.testing.Blocks;
import feynkrack.testing.Grids;
import feynkrack.testing.Solved;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class LoadsTest {
    /** Lamé: {@code u(a) = (1 + nu) p a ((1 - 2 nu) a^2 + b^2) / (E (b^2 - a^2))} in plane strain. */
    @ParameterizedTest
    @CsvSource({"TRI3, 1.8", "QUAD4, 1.8", "TRI6, 2.7", "QUAD9, 3.5", "HEX8, 1.8", "TET10, 2.7"})
    void thickCylinderConvergesToLame(CellType type, double order) {
        double exact = (1 + POISSON) * 5 * 10 * ((1 - 2 * POISSON) * 100 + 400) / (YOUNG * 300);
        double coarse = Math.abs(boreDisplacement(type, 6) / exact - 1);
        double fine = Math.abs(boreDisplacement(type, 12) / exact - 1);
        assertThat(fine).isLessThan(0.005);
        assertThat(Math.log(coarse / fine) / Math.log(2)).isGreaterThan(order);
    }

    /** A quarter ring of radii 10 and 20 under a pressure of 5 in its bore. */
    private static double boreDisplacement(CellType type, int divisions) {
        Mesh box = Grids.box(type, divisions, 2 * divisions, 1, 10, Math.PI / 2, 1);
        double[] xyz = box.coordinates().clone();
        for (int n = 0; n < xyz.length; n += 3) {
            xyz[n] = (10 + box.coordinates()[n]) * Math.cos(box.coordinates()[n + 1]);
            xyz[n + 1] = (10 + box.coordinates()[n]) * Math.sin(box.coordinates()[n + 1]);
        }
        CaseFile file = Blocks.elastic(
                type.dimension(),
                "boundary.x0.ux=",
                "boundary.x0.pressure=5",
                "boundary.y1.ux=0",
                type.dimension() == 2 ? "model.plane=strain" : "boundary.z1.uz=0");
        return Solved.of(file, Grids.moved(box, xyz)).last().displacement();
    }

    /** A column of height L shortens by {@code rho g L^2 / (2 E)}, which quadratic cells give exactly. */
    @ParameterizedTest
    @EnumSource(names = {"TRI6", "QUAD8", "HEX20", "TET10"})
    void columnUnderItsOwnWeight(CellType type) {
        CaseFile file = Blocks.elastic(
                type.dimension(),
                "material.body.poisson=0",
                "material.body.density=2.4e-9",
                "gravity.gy=-9810",
                "gravity.constant=false",
                "gauge.top.from=y0",
                "gauge.top.to=y1",
                "gauge.top.component=y");
        Solved run = Solved.of(file, Grids.box(type, 1, 3, 1, 10, 300, THICKNESS));
        double unitWeight = 2.4e-9 * 9810;
        assertThat(run.last().gauges()[0]).isCloseTo(-unitWeight * 300 * 300 / (2 * YOUNG), withinPercentage(1e-6));
        assertThat(run.reaction("y0_ry")).isCloseTo(unitWeight * 300 * 10 * THICKNESS, withinPercentage(1e-6));
        assertThat(run.last().force()).isCloseTo(run.reaction("y0_ry"), withinPercentage(1e-6));
    }

    @Test
    void constantConfinementActsFromStepZero() {
        CaseFile file = Blocks.elastic(
                3, "boundary.y1.pressure=4", "boundary.y1.constant=true", "boundary.x1.fx=-120", "loading.steps=2");
        Solved run = Solved.of(file, Grids.box(CellType.TET4, 2, 2, 2, 10, 3, 4));
        for (Step step : run.steps()) {
            assertThat(step.force()).isCloseTo(120 * step.factor(), within(1e-9));
            assertThat(step.displacement()).isCloseTo(10 * (10 * step.factor() - POISSON * 4) / YOUNG, within(1e-12));
            assertThat(step.reactions()[run.reactionNames().indexOf("y0_ry")]).isCloseTo(4 * 40, within(1e-8));
            assertThat(step.externalWork()).isCloseTo(step.elasticEnergy(), withinPercentage(1e-8));
        }
    }

    /** Two layers side by side share a platen's force as springs in parallel. */
    @Test
    void platenMovesAsOne() {
        Mesh mesh = Grids.box(CellType.QUAD4, 3, 4, 1, 10, 4, 1);
        mesh = Blocks.withCells(Blocks.withCells(mesh, "soft", p -> p[1] < 1), "hard", p -> p[1] > 1);
        CaseFile file = Blocks.elastic(
                2,
                "material.soft.young=1000",
                "material.soft.poisson=0.2",
                "material.hard.young=5000",
                "material.hard.poisson=0.2",
                "material.body",
                "boundary.x1.fx=64",
                "boundary.x1.platen=x");
        Solved run = Solved.of(file, mesh);
        double expected = 64 * 10 / ((1000 + 3 * 5000) * THICKNESS);
        for (int y = 0; y <= 4; y++) {
            assertThat(run.lastFields().displacement()[3 * Blocks.node(mesh, 10, y, 0)])
                    .isCloseTo(expected, within(1e-12));
        }
        assertThat(run.reaction("x0_rx")).isCloseTo(-64, within(1e-9));
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            assertThat(run.lastFields().material()[cell]).isEqualTo(Blocks.centre(mesh, cell)[1] < 1 ? 0 : 1);
        }
    }
}

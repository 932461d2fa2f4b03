package feynkrack.damage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import feynkrack.io.casefile.CaseFile;
import feynkrack.mesh.Mesh;
import feynkrack.mesh.element.CellType;
import feynkrack.solution.Fields;
import feynkrack.testing.Blocks;
import feynkrack.testing.Grids;
import feynkrack.testing.Solved;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ExistingCracksTest {
    /** A band of survival phi in a bar is a spring in series with the rest. */
    @Test
    void aGroupOfCellsStartsDamagedAndNeverHeals() {
        Mesh mesh = Blocks.withCells(Grids.box(CellType.HEX8, 10, 1, 1, 10, 1, 1), "band", p -> Math.abs(p[0] - 5) < 1);
        CaseFile file = Blocks.concrete(
                3,
                3,
                "material.body.poisson=0",
                "crack.band.damage=0.9",
                "boundary.x1.ux=1e-4",
                "loading.path=[0, 1, -1]");
        Solved run = Solved.of(file, mesh);
        assertThat(run.last().force()).isCloseTo(-1e-4 * Blocks.YOUNG / (8 + 2 / 0.1), withinPercentage(0.01));
        for (Fields fields : run.fields()) {
            assertThat(fields.damage()).containsExactly(new double[] {0, 0, 0, 0, 0.9, 0.9, 0, 0, 0, 0}, within(1e-12));
        }
    }

    @Test
    void aCurveCracksTheCellsAlongItUpToItsTipAndGrowsFromThere() {
        Mesh mesh = edgeCracked(5);
        CaseFile file = Blocks.concrete(
                2,
                2.5,
                "boundary.y0",
                "boundary.origin.uy=0",
                "crack.cut.damage=1",
                "boundary.x1.ux=0.01",
                "loading.steps=10");
        Solved run = Solved.of(file, mesh);
        double[] start = run.fields().get(0).damage();
        double[] end = run.lastFields().damage();
        for (int cell = 0; cell < start.length; cell++) {
            double[] p = Blocks.centre(mesh, cell);
            boolean inLine = Math.abs(p[0] - 10) < 1;
            assertThat(start[cell]).isCloseTo(inLine && p[1] < 5 ? 1 : 0, within(1e-8));
            assertThat(end[cell]).isGreaterThanOrEqualTo(inLine && p[1] < 8 ? 0.8 : 0);
        }
    }

    @Test
    void aCrackRightAcrossCarriesCompressionOnlyUnderClosure() {
        CaseFile file = Blocks.concrete(2, 2.5, "crack.cut.damage=1", "boundary.x1.ux=-0.002");
        double intact = Blocks.YOUNG * 1e-4 * 12 * Blocks.THICKNESS;
        assertThat(Solved.of(file, edgeCracked(12)).last().force()).isBetween(0.0, 1e-4 * intact);
        assertThat(Solved.of(file.with("model.closure=true"), edgeCracked(12))
                        .last()
                        .force())
                .isCloseTo(intact, withinPercentage(0.1));
    }

    private static Mesh edgeCracked(int length) {
        Mesh box = Grids.box(CellType.QUAD4, 20, 12, 1, 20, 12, 1);
        List<int[]> lines = IntStream.range(0, length)
                .mapToObj(y -> new int[] {Blocks.node(box, 10, y, 0), Blocks.node(box, 10, y + 1, 0)})
                .toList();
        return Blocks.with(
                box, Grids.group(1, 50, "cut", Grids.elements(Collections.nCopies(length, CellType.LINE2), lines)));
    }
}

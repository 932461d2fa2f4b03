package feynkrack.stepping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import feynkrack.io.casefile.CaseFile;
import feynkrack.mesh.Mesh;
import feynkrack.mesh.element.CellType;
import feynkrack.solution.Step;
import feynkrack.testing.Blocks;
import feynkrack.testing.Grids;
import feynkrack.testing.Solved;
import org.junit.jupiter.api.Test;

class EnergyLedgerTest {
    @Test
    void aCrackThatClosesWithinAStepSpoilsTheWorkAndIsWarnedOf() {
        Mesh mesh = Grids.box(CellType.QUAD4, 1, 1, 1, 1, 1, 1);
        CaseFile file = Blocks.concrete(
                2,
                1,
                "model.closure=true",
                "boundary.x1.ux=1e-3",
                "loading.path=[0, 1, -0.2]",
                "loading.steps=[50, 1]");
        Solved coarse = Solved.of(file, mesh);
        Step open = coarse.steps().get(50);
        Step shut = coarse.last();
        // The trapezoid's error across the kink at zero, between two straight lines.
        double error = (open.force() * shut.displacement() - shut.force() * open.displacement()) / 2;
        assertThat(shut.externalWork() - shut.elasticEnergy() - shut.dissipatedEnergy())
                .isCloseTo(error, withinPercentage(2));
        assertThat(coarse.warnings()).singleElement().asString().contains("open or close", "automatic");

        Solved cured = Solved.of(Solved.with(file, "loading.automatic=true"), mesh);
        assertThat(cured.warnings()).isEmpty();
        assertThat(cured.last().externalWork())
                .isCloseTo(cured.last().elasticEnergy() + cured.last().dissipatedEnergy(), withinPercentage(2));
    }
}

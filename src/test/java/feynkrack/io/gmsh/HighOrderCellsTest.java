package feynkrack.io.gmsh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cells above order 2 are measured, and then refused. Not every Gmsh can make these meshes. */
class HighOrderCellsTest {
    /** A quarter of a ring with radii 1 and 2 has the volume 3 pi / 4, which first-order cells miss by 0.03. */
    @ParameterizedTest
    @CsvSource({"order3, 3, 1e-4", "order3-incomplete, 3, 1e-4", "order4, 4, 1e-6", "order5, 5, 1e-6"})
    void curvedCellsOfEveryShapeHaveTheVolumeOfTheRing(String name, int order, double error) {
        MshSummary ring = MshSummary.of(Path.of("tests-data", "meshes", "ring-" + name + ".msh.gz"));
        assertThat(ring.cellTypes()).hasSize(4);
        assertThat(ring.measure()).isCloseTo(3 * Math.PI / 4, within(error));
        assertThat(String.valueOf(ring.refusal())).contains("is of order " + order);
    }
}

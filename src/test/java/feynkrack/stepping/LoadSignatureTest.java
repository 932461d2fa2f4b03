package feynkrack.stepping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import feynkrack.error.InputException;
import feynkrack.io.casefile.CaseFile;
import feynkrack.linalg.Vector3;
import feynkrack.mesh.Mesh;
import feynkrack.mesh.element.CellType;
import feynkrack.parallel.Workers;
import feynkrack.solution.Solver;
import feynkrack.testing.Blocks;
import feynkrack.testing.Grids;
import feynkrack.testing.Shapes;
import feynkrack.testing.Solved;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Resuming a body with a pin, an inclined support, a mirror, a formula and a group by position. */
class LoadSignatureTest {
    private static final Mesh MESH = Shapes.mapped(
            Grids.box(CellType.TRI3, 8, 4, 1, 8, 4, 1), p -> new Vector3(p.x() + p.y() * (8 - p.x()) / 32, p.y(), 0));
    private static final CaseFile FILE = Blocks.concrete(
            2,
            2,
            "boundary.x0.ux=",
            "boundary.x0.un=0",
            "boundary.y0.symmetry=true",
            "boundary.x1={pin=true, ux=0.003}",
            "group.top={y=4, x=[4.5, 8]}",
            "boundary.top.pressure=0.01 * x",
            "loading.steps=10");

    private static Solved resumed(String... settings) {
        try (Workers workers = new Workers(1)) {
            Solver first = Analysis.prepare(FILE.toCase(), MESH, workers);
            for (int step = 0; step < 7; step++) {
                first.next(() -> false);
            }
            Solver second = Analysis.prepare(Solved.with(FILE, settings).toCase(), MESH, workers);
            second.restore(first.save());
            return Solved.rest(second);
        }
    }

    @Test
    void goesOnAsItWouldHave() {
        Solved whole = Solved.of(FILE, MESH);
        assertThat(whole.steps().get(6).dissipatedEnergy()).isPositive();
        assertThat(resumed().lastFields().displacement())
                .containsExactly(whole.lastFields().displacement(), within(1e-8));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "boundary.y0.symmetry=false",
                "boundary.x1.pin=false",
                "group.top.x=[2, 8]",
                "boundary.top.pressure=0.01 * y"
            })
    void refusesOtherSupportsOrLoads(String setting) {
        assertThatThrownBy(() -> resumed(setting))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("supports or loads differ");
    }
}

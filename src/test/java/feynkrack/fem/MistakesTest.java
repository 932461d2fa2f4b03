package feynkrack.fem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import feynkrack.error.InputException;
import feynkrack.io.casefile.CaseFile;
import feynkrack.mesh.Group;
import feynkrack.mesh.Mesh;
import feynkrack.mesh.element.CellType;
import feynkrack.testing.Blocks;
import feynkrack.testing.Grids;
import feynkrack.testing.Solved;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cases that do not fit their mesh. */
class MistakesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2 | free to move along y | boundary.y0
            3 | free to move along z | boundary.z0
            2 | free to rotate in its plane | boundary.x0;boundary.y0;boundary.origin.ux=0;boundary.origin.uy=1;boundary.x1
            3 | rotate about an axis along x | boundary.y0;boundary.z0;boundary.origin.uy=0;boundary.origin.uz=0
            2 | gets two values of ux | boundary.y0.ux=0
            2 | has no z component | boundary.x1.uz=0
            2 | needs plane | model.plane=
            3 | for 2D only | model.thickness=1
            2 | nothing loads the body | boundary.x1.ux=0
            2 | no direction of loading | output.curve=x0
            2 | needs a Physical Curve | boundary.corner_y.pressure=1
            2 | cannot move along x | boundary.y1.platen=x
            2 | has two materials | material.left.young=1;material.left.poisson=0
            2 | cells with no material | material.left.young=1;material.left.poisson=0;material.body
            """)
    void areRefusedWithTheirCause(int dimension, String message, String settings) {
        Mesh box = Grids.box(dimension == 2 ? CellType.QUAD4 : CellType.HEX8, 2, 2, 2, 2, 2, 2);
        Mesh mesh = Blocks.withCells(box, "left", p -> p[0] < 1);
        CaseFile file = Solved.with(Blocks.elastic(dimension, "boundary.x1.ux=0.001"), settings.split(";", -1));
        assertThatThrownBy(() -> Solved.of(file, mesh))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aPartOnAHingeIsNamed() {
        double[] xyz = {0, 0, 0, 1, 0, 0, 1, 1, 0, 2, 1, 0, 2, 2, 0};
        var cells = Grids.elements(
                List.of(CellType.TRI3, CellType.TRI3), List.of(new int[] {0, 1, 2}, new int[] {2, 3, 4}));
        List<Group> groups = new ArrayList<>();
        for (String name : List.of("x0", "y0", "x1")) {
            var line = Grids.elements(List.of(CellType.LINE2), List.of(new int[] {0, 1}));
            var point = Grids.elements(List.of(CellType.POINT1), List.of(new int[] {2}));
            groups.add(
                    name.equals("x1") ? Grids.group(0, 9, name, point) : Grids.group(1, groups.size() + 1, name, line));
        }
        Mesh mesh = new Mesh("hinge.msh", 2, xyz, new long[] {1, 2, 3, 4, 5}, cells, groups);
        assertThatThrownBy(() -> Solved.of(Blocks.elastic(2, "boundary.x1.ux=0.1"), mesh))
                .hasMessageContainingAll("cell 2", "free to rotate");
    }

    @ParameterizedTest
    @CsvSource({
        "model.radius=0.003, smallest cell",
        "model.radius=3000, whole body",
        "material.body.g0=1.45e-7, g0 times",
        "material.body.young=2e10, strength over young"
    })
    void mixedUnitsAreWarnedOf(String setting, String message) {
        Mesh mesh = Grids.box(CellType.QUAD4, 4, 4, 1, 4, 4, 1);
        CaseFile file = Blocks.concrete(2, 3, "boundary.x1.ux=1e-12");
        assertThat(Solved.of(file, mesh).warnings()).isEmpty();
        assertThat(Solved.of(Solved.with(file, setting), mesh).warnings())
                .singleElement()
                .asString()
                .contains(message, "units mixed");
    }

    @Test
    void tooManyNeighboursAreRefused() {
        Mesh mesh = Grids.box(CellType.TRI3, 110, 100, 1, 1, 1, 1);
        assertThatThrownBy(() -> Solved.of(Blocks.concrete(2, 3, "boundary.x1.ux=1"), mesh))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("22000 neighbours", "limit is 20000");
    }
}

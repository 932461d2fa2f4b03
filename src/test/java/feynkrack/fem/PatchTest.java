package feynkrack.fem;

import static feynkrack.testing.Blocks.POISSON;
import static feynkrack.testing.Blocks.YOUNG;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import feynkrack.io.casefile.CaseFile;
import feynkrack.material.Tensors;
import feynkrack.mesh.Mesh;
import feynkrack.mesh.element.CellType;
import feynkrack.solution.Fields;
import feynkrack.testing.Blocks;
import feynkrack.testing.Grids;
import feynkrack.testing.Solved;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Distorted cells of every type must reproduce a uniform stress exactly. */
class PatchTest {
    @ParameterizedTest
    @MethodSource("feynkrack.testing.Grids#cellTypes")
    void prescribedStretch(CellType type) {
        Mesh mesh = Grids.distorted(Grids.box(type, 3, 2, 2, 6, 4, 3), 1);
        Solved run = Solved.of(Blocks.elastic(type.dimension(), "boundary.x1.ux=0.006"), mesh);

        double lateral = -POISSON * 1e-3;
        assertUniform(run.lastFields(), new double[] {1e-3 * YOUNG, 0, 0, 0, 0, 0});
        assertEach(run.lastFields().strain(), new double[] {1e-3, lateral, lateral, 0, 0, 0}, 1e-12);
        double[] u = run.lastFields().displacement();
        for (int k = 0; k < u.length; k++) {
            assertThat(u[k]).isCloseTo((k % 3 == 0 ? 1e-3 : lateral) * mesh.coordinates()[k], within(1e-12));
        }
        double force = 1e-3 * YOUNG * 4 * (type.dimension() == 2 ? Blocks.THICKNESS : 3);
        assertThat(run.last().force()).isCloseTo(force, within(1e-8));
        assertThat(run.reaction("x0_rx")).isCloseTo(-force, within(1e-8));
        assertThat(run.last().elasticEnergy()).isCloseTo(force * 0.006 / 2, within(1e-10));
        assertThat(run.last().externalWork()).isCloseTo(force * 0.006 / 2, within(1e-10));
    }

    /** Every component at once, held against rigid motion only. */
    @ParameterizedTest
    @MethodSource("feynkrack.testing.Grids#cellTypes")
    void tractionsOfAGeneralStress(CellType type) {
        int d = type.dimension();
        double[] stress = d == 2 ? new double[] {3, -2, 0, 1.5, 0, 0} : new double[] {3, -2, 1, 1.5, -0.5, 0.7};
        CaseFile file = Blocks.elastic(d, "boundary.x0.ux=", "boundary.y0.uy=", "boundary.corner_x.uy=0");
        for (int i = 0; i < d; i++) {
            file = file.with("boundary.origin.u" + "xyz".charAt(i), 0);
            for (int side = 0; side < 2 * d; side++) {
                String key = "boundary." + "xyz".charAt(side / 2) + side % 2 + ".t" + "xyz".charAt(i);
                file = file.with(key, (side % 2 == 0 ? -1 : 1) * stress[Tensors.component(side / 2, i)]);
            }
        }
        if (d == 3) {
            file = Solved.with(file, "boundary.z0.uz=", "boundary.corner_x.uz=0", "boundary.corner_y.uz=0");
        }
        assertUniform(
                Solved.of(file, Grids.distorted(Grids.box(type, 2, 3, 2, 4, 6, 3), 2))
                        .lastFields(),
                stress);
    }

    @ParameterizedTest
    @MethodSource("feynkrack.testing.Grids#cellTypes")
    void mirroredCellsUnderPressure(CellType type) {
        Mesh box = Grids.box(type, 2, 2, 2, 4, 4, 4);
        double[] xyz = box.coordinates().clone();
        Arrays.setAll(xyz, k -> k % 3 == 0 ? -xyz[k] : xyz[k]);
        Solved run = Solved.of(Blocks.elastic(type.dimension(), "boundary.x1.pressure=5"), Grids.moved(box, xyz));
        assertUniform(run.lastFields(), new double[] {-5, 0, 0, 0, 0, 0});
    }

    @Test
    void planeStrainHasStressOutOfThePlane() {
        CaseFile file = Blocks.elastic(2, "model.plane=strain", "boundary.x1.tx=10");
        Fields fields =
                Solved.of(file, Grids.box(CellType.QUAD4, 2, 2, 1, 1, 1, 1)).lastFields();
        assertUniform(fields, new double[] {10, 0, 10 * POISSON, 0, 0, 0});
        double unit = 10 * (1 + POISSON) / YOUNG;
        assertEach(fields.strain(), new double[] {unit * (1 - POISSON), -unit * POISSON, 0, 0, 0, 0}, 1e-12);
    }

    @Test
    void aMeshInTheXzPlaneTakesAndGivesGlobalComponents() {
        Mesh box = Grids.box(CellType.TRI3, 2, 2, 1, 4, 4, 1);
        double[] xyz = new double[box.coordinates().length];
        Arrays.setAll(xyz, k -> k % 3 == 1 ? 7 : box.coordinates()[k % 3 == 0 ? k : k - 1]);
        CaseFile file = Blocks.elastic(2, "boundary.y0.uy=", "boundary.y0.uz=0", "boundary.y1.uz=0.004");
        Solved run = Solved.of(file, Grids.moved(box, xyz));
        assertUniform(run.lastFields(), new double[] {0, 0, 1e-3 * YOUNG, 0, 0, 0});
        assertThat(run.reaction("y1_rz")).isCloseTo(1e-3 * YOUNG * 4 * Blocks.THICKNESS, within(1e-8));
    }

    private static void assertUniform(Fields fields, double[] stress) {
        assertEach(fields.stress(), stress, 1e-8);
    }

    private static void assertEach(double[] tensors, double[] expected, double tolerance) {
        double[] all = new double[tensors.length];
        Arrays.setAll(all, k -> expected[k % 6]);
        assertThat(tensors).isNotEmpty().containsExactly(all, within(tolerance));
    }
}

package feynkrack.api;

import static feynkrack.api.ElementType.LINE2;
import static feynkrack.api.ElementType.QUAD4;
import static feynkrack.api.ElementType.TET4;
import static feynkrack.api.ElementType.TRI3;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import feynkrack.error.InputException;
import feynkrack.mesh.Elements;
import feynkrack.mesh.Group;
import feynkrack.mesh.Mesh;
import feynkrack.mesh.element.CellType;
import feynkrack.testing.Grids;
import feynkrack.testing.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Meshes from arrays, and cases from text. */
class ArraysTest {
    private static final Simulation PULLED = Simulation.parse("""
            material.body = { young = 1000, poisson = 0.25 }
            boundary.x0.ux = 0
            boundary.y0.uy = 0
            boundary.x1.ux = 0.02
            loading.steps = 2
            """).threads(1);

    private static final Simulation PLANE = PULLED.set("model.plane", "stress").set("model.thickness", 1);

    /** Two unit squares side by side. */
    private static MeshBuilder nodes() {
        return SpecimenMesh.builder(2, 0, 0, 1, 0, 2, 0, 0, 1, 1, 1, 2, 1);
    }

    private static MeshBuilder strip() {
        return nodes().cells("body", QUAD4, 0, 1, 4, 3)
                .cells("body", TRI3, 1, 2, 5, 1, 5, 4)
                .cellGroup("right half", 2, 1)
                .boundary("x0", LINE2, 0, 3)
                .boundary("y0", ElementType.POINT1, 0)
                .boundary("x1", LINE2, 2, 5, 5, 2);
    }

    @ParameterizedTest
    @MethodSource("feynkrack.testing.Grids#cellTypes")
    void everyCellTypeGivesHookesLaw(CellType type) throws IOException {
        Mesh box = Grids.box(type, 2, 2, 2, 2, 1, 1);
        MeshBuilder builder = SpecimenMesh.builder(3, box.coordinates());
        for (Group group : box.groups()) {
            Elements all = group.elements();
            for (int e = 0; e < all.count(); e++) {
                ElementType kind = ElementType.valueOf(all.types()[e].name());
                int[] nodes = Arrays.copyOfRange(all.nodes(), all.start()[e], all.start()[e + 1]);
                if (group.dimension() == box.dimension()) {
                    builder.cells("body", kind, nodes);
                } else {
                    builder.boundary(group.name(), kind, nodes);
                }
            }
        }
        Simulation pulled = type.dimension() == 2 ? PLANE : PULLED.set("boundary.z0.uz", 0);
        try (PreparedRun run = pulled.mesh(builder.build()).prepare()) {
            assertThat(run.solve().orThrow().peakForce()).isCloseTo(10, within(1e-6));
            StepFields fields = run.lastStep().orElseThrow().fields();
            double[] u = fields.displacement();
            for (int i = 0; i < u.length; i++) {
                assertThat(u[i]).isCloseTo((i % 3 == 0 ? 0.01 : -0.0025) * box.coordinates()[i], within(1e-8));
            }
            assertThat(fields.stress()[0]).isCloseTo(10, within(1e-6));
        }
    }

    @Test
    void aRepeatedSideIsLoadedOnce() throws IOException {
        Simulation loaded = PLANE.set("boundary.x1.ux", "").set("boundary.x1.tx", 10);
        assertThat(loaded.mesh(strip().build()).solve().displacementAtPeak()).isCloseTo(0.02, within(1e-9));
    }

    @Test
    void theFolderResumesFromTheArraysAndFromItsOwnFiles(@TempDir Path folder) throws IOException {
        Simulation strip = PLANE.mesh(strip().build());
        strip.run(folder);
        Result longer =
                strip.set("boundary.x1.ux", 0.04).set("loading.steps", "4").resume(folder);
        assertThat(longer.column("force")).containsExactly(new double[] {0, 5, 10, 15, 20}, within(1e-9));
        Program again = Program.run("run", folder.resolve("case.toml"), "--out", folder, "--resume");
        assertThat(again.expect(0).err()).contains("Resuming after step 4.");
    }

    @Test
    void aFileOfTheUsersIsNotOverwritten(@TempDir Path folder) throws IOException {
        Path theirs =
                Files.writeString(Files.createDirectory(folder.resolve("input")).resolve("mesh.msh"), "mine");
        PLANE.mesh(strip().build()).run(folder);
        assertThat(theirs).hasContent("mine");
        assertThat(Simulation.of(folder.resolve("case.toml")).solve().peakForce())
                .isCloseTo(10, within(1e-9));
    }

    @Test
    void theLastMeshGivenCountsAndGeometryIsNotDroppedInSilence() throws IOException {
        Simulation strip = PLANE.mesh(strip().build());
        refused(() -> strip.mesh(Path.of("absent.msh")).solve(), "no mesh file");
        refused(() -> strip.set("mesh", "absent.msh").solve(), "no mesh file");
        refused(() -> strip.set("geometry.h", 1).solve(), "has no effect on the mesh from arrays");
    }

    @Test
    void faultsAreNamed() {
        refused(() -> SpecimenMesh.builder(2, 0, 0, 1), "3 coordinates do not make nodes of 2");
        refused(() -> SpecimenMesh.builder(2, 0, 0, 1, Double.NaN), "node 1 has the coordinate NaN");
        refused(() -> nodes().build(), "no cells");
        refused(() -> nodes().cells("body", TRI3, 0, 1), "each TRI3 takes 3");
        refused(() -> nodes().cells("body", TRI3, 4, 5, 6), "has node 6, but the nodes run from 0 to 5");
        refused(() -> nodes().cells("body", QUAD4, 0, 1, 4, 4), "has node 4 twice");
        refused(() -> nodes().cells("body", LINE2, 0, 1), "boundary()");
        refused(() -> nodes().cells("body", TRI3, 0, 1, 3).build(), "node 2 belongs to no cell");
        refused(() -> strip().cells("body", TET4, 0, 1, 2, 3), "are 3D, and the earlier ones 2D");
        refused(() -> strip().boundary("top", TRI3, 0, 1, 3).build(), "cellGroup()");
        refused(() -> strip().cellGroup("weak", 3), "has cell 3");
        refused(() -> strip().boundary("a\"b", LINE2, 0, 1), "cannot name a group");
        refused(() -> strip().boundary("top", LINE2), "nothing is given");
        refused(() -> PLANE.mesh(strip().cells("body", TRI3, 0, 1, 2).build()).solve(), "cell 3 at (1, 0, 0) is flat");
    }

    private static void refused(ThrowingCallable action, String cause) {
        assertThatThrownBy(action).isInstanceOf(InputException.class).hasMessageContaining(cause);
    }
}

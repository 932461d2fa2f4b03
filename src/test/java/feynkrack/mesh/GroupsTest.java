package feynkrack.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import feynkrack.io.gmsh.MshReader;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class GroupsTest {
    private final Mesh mesh = MshReader.read(Path.of("tests-data/meshes/awkward.msh"));

    @Test
    void aNameInTwoDimensionsGivesCellsToAMaterialAndTheRestToABoundary() {
        String decomposed = "be\u0301ton arme\u0301";
        assertThat(Groups.cells(mesh, decomposed, "c"))
                .extracting(Group::dimension)
                .containsExactly(2);
        assertThat(Groups.find(mesh, decomposed, "c"))
                .extracting(Group::dimension)
                .containsExactly(1);
        assertThat(Groups.nodes(Groups.find(mesh, "base", "c"))).containsExactly(0, 1, 2);
        assertThat(Groups.find(mesh, "weak", "c")).extracting(Group::dimension).containsExactly(2);
    }

    @Test
    void aTagNamesAGroup() {
        assertThat(Groups.nodes(Groups.find(mesh, "7", "c"))).containsExactly(2, 3);
        assertThat(Groups.cells(mesh, "2", "c")).extracting(Group::name).containsExactly("weak");
    }

    @Test
    void mistakesComeWithTheirCure() {
        assertThatThrownBy(() -> Groups.find(mesh, "orign", "case.toml:3"))
                .hasMessageContainingAll("case.toml:3: awkward.msh", "Did you mean \"origin\"?", "\"7\" (Curve)");
        assertThatThrownBy(() -> Groups.cells(mesh, "origin", "c")).hasMessageContaining("Physical Surface");
        assertThatThrownBy(() -> Groups.find(mesh, "loose", "c")).hasMessageContaining("Point{...} In Surface{...};");
        assertThatThrownBy(() -> Groups.find(mesh, "forgotten", "c")).hasMessageContaining("entities that exist");
        Mesh emptied = MshReader.read(Path.of("tests-data/meshes/save-all.msh"));
        assertThatThrownBy(() -> Groups.find(emptied, "right", "c")).hasMessageContaining("Mesh.SaveAll");
    }
}

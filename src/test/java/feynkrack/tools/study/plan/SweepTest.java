package feynkrack.tools.study.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import feynkrack.io.casefile.CaseFile;
import feynkrack.tools.study.Studies;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SweepTest {
    @TempDir
    Path folder;

    private List<Variation> runs(CaseFile caseFile, List<Path> meshes, String... variations) throws IOException {
        return new Sweep(caseFile, meshes, List.of(variations)).runs(folder, false);
    }

    @Test
    void valuesArePartedOutsideBracketsAndQuotes() {
        assertThat(Sweep.values("k", "[0, 1],[0,1,0], \"a,b\",3..1"))
                .containsExactly("[0, 1]", "[0,1,0]", "\"a,b\"", "3", "2", "1");
    }

    @Test
    void everyCombinationHasASafeFolderOfItsOwn() throws IOException {
        CaseFile bar = CaseFile.read(Studies.bar(folder));
        assertThat(runs(bar, List.of(), "model.radius=3,4", "model.kernel=gaussian,uniform"))
                .extracting(Variation::name)
                .containsExactly(
                        "radius=3_kernel=gaussian",
                        "radius=3_kernel=uniform",
                        "radius=4_kernel=gaussian",
                        "radius=4_kernel=uniform");
        List<Path> meshes = List.of(folder.resolve("a b.msh"), folder.resolve("A&b.msh"), folder.resolve("..msh"));
        for (Path mesh : meshes) {
            Files.copy(bar.mesh(), mesh);
        }
        assertThat(runs(bar, meshes))
                .extracting(run -> run.name().toLowerCase(Locale.ROOT))
                .doesNotHaveDuplicates()
                .allMatch(name -> name.matches("mesh=[\\w-]+"));
    }

    @Test
    void pairedKeysVaryAsOne() throws IOException {
        Sweep sweep = new Sweep(CaseFile.read(Studies.bar(folder)), List.of(), List.of());
        assertThatThrownBy(() -> sweep.pair("model.radius=3", false)).hasMessageContaining("nothing to go with");
        sweep.vary("model.thickness=1,2");
        sweep.vary("model.radius=3,3");
        assertThatThrownBy(() -> sweep.runs(folder, false)).hasMessageContaining("value 3 twice");
        assertThatThrownBy(() -> sweep.pair("loading.steps=1..3", false)).hasMessageContaining("each of the 2");
        assertThatThrownBy(() -> sweep.pair("model.thickness=3,4", false)).hasMessageContaining("varied twice");
        sweep.pair("loading.steps=5,6", false);
        assertThat(sweep.runs(folder, false))
                .extracting(Variation::name)
                .containsExactly(
                        "thickness=1_radius=3_steps=5",
                        "thickness=1_radius=3_steps=6",
                        "thickness=2_radius=3_steps=5",
                        "thickness=2_radius=3_steps=6");
    }

    @Test
    void aFingerprintFollowsValuesAndIncludedFilesButNotCommentsOrPlaces() throws IOException {
        Path caseFile = Studies.bar(folder.resolve("a"));
        Path outer = Files.writeString(caseFile.resolveSibling("outer.geo"), "Include \"bar.geo\";\n");
        String first = runs(CaseFile.read(caseFile), List.of(outer)).get(0).fingerprint();

        Path moved = Files.move(folder.resolve("a"), folder.resolve("b"));
        List<Path> mesh = List.of(moved.resolve("outer.geo"));
        CaseFile same = CaseFile.parse("# A comment\n" + Files.readString(moved.resolve("case.toml")), caseFile);
        assertThat(runs(same, mesh, "model.radius=3,3.1"))
                .extracting(run -> run.fingerprint().equals(first))
                .containsExactly(true, false);
        Files.writeString(moved.resolve("bar.geo"), "h = 2;\n");
        assertThat(runs(same, mesh).get(0).fingerprint()).isNotEqualTo(first);
    }
}

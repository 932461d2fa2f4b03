package feynkrack.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import feynkrack.testing.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.tomlj.Toml;

/** A script written against 0.1.0 finds every command, option, case key and name of a result. */
class ScriptsTest {
    private static final Path CASES = Path.of("tests-data", "variants");

    @TempDir
    Path folder;

    @Test
    void aSessionRunsAndLeavesEveryName() throws IOException, InterruptedException {
        List<String> promised = Files.readAllLines(Vocabulary.LISTS.resolve("names.txt"));
        Set<String> found = Vocabulary.of(words -> Program.run(words.toArray()), folder);
        assertThat(promised)
                .isNotEmpty()
                .filteredOn(name -> !found.contains(name))
                .isEmpty();
    }

    @ParameterizedTest
    @FieldSource("feynkrack.compatibility.StoredResultsTest#NAMES")
    void aCaseMeansWhatItMeant(String name) throws IOException {
        Program.run("run", CASES.resolve(name + ".toml"), "--out", folder).expect(0);
        Path stored = StoredResultsTest.VARIANTS.resolve(name + "-resumed.csv");
        Curves.assertAgree(folder.resolve("curve.csv"), stored, StoredResultsTest.AGREEMENT);
    }

    @Test
    void thoseCasesUseEveryKey() throws IOException {
        Set<String> used = new HashSet<>();
        for (String name : StoredResultsTest.NAMES) {
            for (String key : Toml.parse(CASES.resolve(name + ".toml")).dottedKeySet()) {
                used.add(key.replaceFirst("\\..+\\.", ".*."));
            }
        }
        assertThat(used).containsAll(Files.readAllLines(Vocabulary.LISTS.resolve("keys.txt")));
    }
}

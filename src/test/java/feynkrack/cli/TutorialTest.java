package feynkrack.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import feynkrack.testing.Folders;
import feynkrack.testing.Needs;
import feynkrack.testing.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Solves the tutorial's geometry and case as the page gives them. */
class TutorialTest {
    @Test
    void theCaseRunsWithoutAWarningToThePeakThatThePageStates(@TempDir Path folder) throws IOException {
        Needs.tool("gmsh");
        String page = Files.readString(Path.of("docs", "tutorial.md"));
        Files.writeString(folder.resolve("plate.geo"), find("(?s)```c\n(.*?)```", page));
        Path file = Files.writeString(folder.resolve("plate.toml"), find("(?s)```toml\n(.*?)```", page));

        Program run = Program.run("run", file, "--set", "output.every=0").expect(0);

        assertThat(run.out() + run.err()).doesNotContain("warning");
        double stated =
                Double.parseDouble(find("peak force is about ([\\d,]+) N", page).replace(",", ""));
        double[] force = Folders.column(folder.resolve("plate-results/curve.csv"), "force");
        assertThat(Arrays.stream(force).max().orElseThrow()).isCloseTo(stated, withinPercentage(3));
    }

    private static String find(String pattern, String page) {
        return Pattern.compile(pattern)
                .matcher(page)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }
}

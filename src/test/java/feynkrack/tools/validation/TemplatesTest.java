package feynkrack.tools.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import feynkrack.io.casefile.CaseFile;
import feynkrack.io.gmsh.Mesher;
import feynkrack.post.crack.CrackFinder;
import feynkrack.run.Job;
import feynkrack.run.Outcome;
import feynkrack.run.Watcher;
import feynkrack.solution.Step;
import feynkrack.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Runs each template with the coarse setting that its README gives. The expected numbers come from an independent
 * solver of the same model, in Python on CHOLMOD, on the same meshes from Gmsh 4.8. That solver only prescribes
 * displacements, so a case under gauge control is pinned by its peak alone.
 */
class TemplatesTest {
    private static final Path SHELF = Path.of("gmsh-templates");

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        // case, peak, its tolerance in %, work less elastic energy, cracks
        "three-point-bending/case.toml, 1443.3, 1, 248.4, 1",
        "l-panel/case.toml, 6445.6, 1, 1322.0, 1",
        "wing-crack/case.toml, 20763.8, 1, 1.762, 2",
        "wing-crack-3d/case.toml, 20300.5, 1, 6.951, 2",
        "brazilian-disc/case.toml, 1100.6, 1, 15.26, 2",
        "brazilian-disc-3d/case.toml, 1341.0, 1, 1.684, 2",
        // The reference pushes the strip down as a rigid one, where these two spread a force over it.
        "notched-beam/case.toml, 1048.5, 2, , 1",
        "notched-beam/eccentric.toml, 5040.7, 2, , 1",
        "double-edge-notched/case.toml, 1238.4, 1, , 1",
        "skew-notch-beam/case.toml, 565.1, 1, 45.06, 1"
    })
    void theCoarseSettingGivesTheReference(String file, double peak, double percent, @Nullable Double lost, int cracks)
            throws IOException {
        CaseFile coarse = coarse(SHELF.resolve(file));
        if (Mesher.isGeometry(coarse.mesh())) {
            Needs.tool("gmsh");
        }
        try (Job job = Job.prepare(coarse, 2)) {
            Outcome outcome = job.solve(Watcher.NONE).orThrow();
            assertThat(outcome.summary().peakForce()).isCloseTo(peak, withinPercentage(percent));
            Step last = outcome.curve().last();
            if (lost != null) {
                assertThat(last.externalWork() - last.elasticEnergy()).isCloseTo(lost, withinPercentage(3));
            }
            CrackFinder finder = new CrackFinder(job.mesh(), job.spec().model().internalLength());
            assertThat(new Sections(finder.find(Objects.requireNonNull(outcome.fields()))).count())
                    .isEqualTo(cracks);
        }
    }

    /** The case with the settings of the README's last command for it. */
    private static CaseFile coarse(Path file) throws IOException {
        List<String> commands = Files.readAllLines(file.resolveSibling("README.md")).stream()
                .filter(line -> line.startsWith("    feynkrack run " + file.getFileName() + " --set "))
                .toList();
        String[] words = commands.get(commands.size() - 1).split(" --set ", -1);
        CaseFile caseFile = CaseFile.read(file);
        for (int i = 1; i < words.length; i++) {
            caseFile = caseFile.with(words[i]);
        }
        return caseFile;
    }

    @Test
    void everyTemplateHasAGeometryAPictureAndAPlaceInTheManual() throws IOException {
        String manual = Files.readString(Path.of("docs", "templates.md"));
        try (Stream<Path> folders = Files.list(SHELF)) {
            for (Path folder : folders.filter(Files::isDirectory).toList()) {
                assertThat(folder).isDirectoryContaining("glob:**.geo");
                assertThat(Files.size(folder.resolve("picture.png"))).isBetween(1_000L, 100_000L);
                assertThat(manual).contains("`" + folder.getFileName() + "`");
            }
        }
    }
}

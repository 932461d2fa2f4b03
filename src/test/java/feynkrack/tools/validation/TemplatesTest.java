package feynkrack.tools.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import feynkrack.io.casefile.CaseFile;
import feynkrack.io.gmsh.Mesher;
import feynkrack.io.gmsh.MshReader;
import feynkrack.mesh.Group;
import feynkrack.mesh.Mesh;
import feynkrack.post.crack.CrackFinder;
import feynkrack.run.MeshSource;
import feynkrack.testing.Needs;
import feynkrack.testing.Solved;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/**
 * Runs each template with the coarse setting that its README gives. So coarse a mesh moves the result by several per
 * cent, so the numbers are compared on a committed one, with the curve that bench/reference gives on it.
 */
class TemplatesTest {
    private static final Path SHELF = Path.of("gmsh-templates");

    /** A case of a template, and the number of cracks that it ends with. */
    record Template(String folder, String stem, int cracks) {
        CaseFile coarseCase() throws IOException {
            return coarse(SHELF.resolve(folder).resolve(stem + ".toml"));
        }

        /** The name of its mesh and its curve among the reference cases. */
        String reference() {
            return "templates/" + (stem.equals("case") ? folder : stem);
        }

        Mesh committedMesh() throws IOException {
            Path own = coarseCase().mesh();
            return MshReader.read(Mesher.isGeometry(own) ? Solved.CASES.resolve(reference() + ".msh.gz") : own);
        }
    }

    static final List<Template> TEMPLATES = List.of(
            new Template("three-point-bending", "case", 1),
            new Template("l-panel", "case", 1),
            new Template("wing-crack", "case", 2),
            new Template("wing-crack-3d", "case", 2),
            new Template("brazilian-disc", "case", 2),
            new Template("brazilian-disc-3d", "case", 2),
            new Template("notched-beam", "case", 1),
            new Template("notched-beam", "eccentric", 1),
            new Template("double-edge-notched", "case", 1),
            new Template("skew-notch-beam", "case", 1));

    @ParameterizedTest
    @FieldSource("TEMPLATES")
    void theCoarseSettingGivesTheReference(Template template) throws IOException {
        double[] displacement = Solved.referenceColumn(template.reference(), "displacement");
        double[] force = Solved.referenceColumn(template.reference(), "force");
        // The area between the curve and its chord.
        double lost = 0;
        for (int k = 1; k < force.length; k++) {
            lost += (force[k - 1] * displacement[k] - force[k] * displacement[k - 1]) / 2;
        }

        Solved run = solve(template, template.committedMesh());

        assertThat(run.peak().force()).isCloseTo(Arrays.stream(force).max().orElseThrow(), withinPercentage(1));
        assertThat(run.last().externalWork() - run.last().elasticEnergy()).isCloseTo(lost, withinPercentage(3));
    }

    @ParameterizedTest
    @FieldSource("TEMPLATES")
    void gmshMeshesTheSameSpecimenAndItCracksAlike(Template template) throws IOException {
        Needs.tool("gmsh");
        Mesh committed = template.committedMesh();
        CaseFile coarse = template.coarseCase();
        Path geo = Path.of(coarse.mesh().toString().replaceFirst("msh$", "geo"));
        Mesh fresh = MeshSource.load(coarse.withMesh(geo)).mesh();

        assertThat(fresh.cellCount()).isCloseTo(committed.cellCount(), withinPercentage(20));
        Map<String, double[]> expected = groupBoxes(committed);
        Map<String, double[]> boxes = groupBoxes(fresh);
        assertThat(boxes).containsOnlyKeys(expected.keySet());
        // A node need not lie on the disc's widest point.
        boxes.forEach((name, box) -> assertThat(box).as(name).containsExactly(expected.get(name), within(0.2)));
        solve(template, fresh);
    }

    /** The least and the greatest of each coordinate. */
    private static Map<String, double[]> groupBoxes(Mesh mesh) {
        Map<String, double[]> boxes = new TreeMap<>();
        for (Group group : mesh.groups()) {
            double[] box = IntStream.range(0, 3)
                    .mapToObj(axis -> Arrays.stream(group.nodes())
                            .mapToDouble(node -> mesh.coordinates()[3 * node + axis])
                            .summaryStatistics())
                    .flatMapToDouble(range -> DoubleStream.of(range.getMin(), range.getMax()))
                    .toArray();
            boxes.put(group.label(), box);
        }
        return boxes;
    }

    /** Solves, and counts the cracks. */
    private static Solved solve(Template template, Mesh mesh) throws IOException {
        CaseFile coarse = template.coarseCase();
        Solved run = Solved.of(coarse, mesh);
        CrackFinder finder = new CrackFinder(mesh, coarse.toCase());
        assertThat(new Sections(finder.find(run.lastFields())).count()).isEqualTo(template.cracks());
        return run;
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

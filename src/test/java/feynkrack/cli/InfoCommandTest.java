package feynkrack.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import feynkrack.testing.Needs;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class InfoCommandTest {
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    @Test
    void describesAMeshForPeople() {
        assertThat(info("tests-data/meshes/plate-v41.msh")).isEqualToNormalizingNewlines("""
                plate-v41.msh: 2D, MSH 4.1, text
                  cells      34 tri3
                  nodes      24
                  extent     x 0 to 2, y 0 to 1, z = 0
                  area       2
                  cell size  0.296 to 0.483, median 0.361

                  group      kind     tag  elements  nodes  where
                  mouth      Point      5         1      1  x = 1, y = 0
                  left side  Curve      2         2      3  x = 0, y 0 to 1
                  right      Curve      3         2      3  x = 2, y 0 to 1
                  seam       Curve      4         2      3  x = 1, y 0 to 0.6
                  body       Surface    1        34     24  x 0 to 2, y 0 to 1
                """);
        assertThat(err.size()).isZero();
    }

    @Test
    void warnsOfGroupsThatCannotBeUsed() {
        info("tests-data/meshes/awkward.msh");
        info("tests-data/meshes/save-all.msh");
        assertThat(err.toString(UTF_8)).contains("\"loose\" is not part of the mesh", "\"forgotten\"", "SaveAll");
    }

    @Test
    void meshesAGeometry() {
        Needs.tool("gmsh");
        assertThat(info("tests-data/meshes/hybrid.geo")).contains("hybrid.geo: 3D", "8 hex8", "volume     3");
    }

    @Test
    void agreesWithGmshOnMeshesFromOtherProjects() throws IOException {
        Path folder = Needs.shared("meshes");
        Map<String, String> all = leaves(Files.readString(folder.resolve("expected.json")));
        List<String> names = all.keySet().stream()
                .map(key -> key.split("/", -1)[1])
                .distinct()
                .toList();
        assertThat(names).isNotEmpty();
        for (String name : names) {
            Map<String, String> expected = under(all, "/" + name);
            Map<String, String> actual = leaves(info(folder.resolve(name).toString(), "--json"));
            Map<String, String> cells = under(expected, "/cells");
            assertThat(actual)
                    .as(name)
                    .containsEntry("/dimension", expected.get("/top_dim"))
                    .containsEntry("/nodes", expected.get("/nodes_used_by_cells"))
                    .containsEntry(
                            "/cells",
                            ""
                                    + cells.values().stream()
                                            .mapToInt(Integer::parseInt)
                                            .sum())
                    .containsEntry("/binary", expected.get("/binary"))
                    .containsEntry("/format_version", expected.get("/format_version"));
            assertThat(under(actual, "/cell_types")).as(name).isEqualTo(cells);
            // This mesh fills the unit cube. Gmsh 4.8 gives it 1.1345, for it counts 4/3 of each pyramid's volume.
            double measure = name.equals("v41_petsc_tet_pyramid.msh") ? 1 : measure(expected);
            assertThat(measure(actual)).as(name).isCloseTo(measure, withinPercentage(1e-7));
            if (expected.containsKey("/physical_groups")) {
                assertThat(under(actual, "/groups").toString().replace("dimension", "dim"))
                        .as(name)
                        .isEqualTo(under(expected, "/physical_groups").toString());
            }
        }
    }

    private static double measure(Map<String, String> leaves) {
        return Double.parseDouble(Objects.requireNonNull(leaves.get("/measure")));
    }

    private String info(String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        List<String> words = List.of(("info\n" + String.join("\n", arguments)).split("\n", -1));
        assertThat(Main.execute(words, new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8)))
                .isZero();
        return out.toString(UTF_8);
    }

    /** Each scalar and each array's start, by its JSON pointer. */
    private static Map<String, String> leaves(String json) throws IOException {
        Map<String, String> leaves = new TreeMap<>();
        try (JsonParser parser = new JsonFactory().createParser(json)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token.isScalarValue() || token == JsonToken.START_ARRAY) {
                    leaves.put(parser.getParsingContext().pathAsPointer().toString(), parser.getText());
                }
            }
        }
        return leaves;
    }

    private static Map<String, String> under(Map<String, String> leaves, String pointer) {
        Map<String, String> part = new TreeMap<>();
        leaves.forEach((key, value) -> {
            if (key.startsWith(pointer + "/")) {
                part.put(key.substring(pointer.length()), value);
            }
        });
        return part;
    }
}

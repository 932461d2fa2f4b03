package feynkrack.io.gmsh;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import feynkrack.error.InputException;
import feynkrack.mesh.Adjacency;
import feynkrack.mesh.Facets;
import feynkrack.mesh.Group;
import feynkrack.mesh.Mesh;
import feynkrack.mesh.MeshChecks;
import feynkrack.mesh.Parts;
import feynkrack.mesh.element.CellType;
import feynkrack.testing.Grids;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MshReaderTest {
    static final Path MESHES = Path.of("tests-data", "meshes");
    private static final Path AWKWARD = MESHES.resolve("awkward.msh");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "v1",
                "v22",
                "v22-binary",
                "v22-parametric",
                "v22-partitioned",
                "v40",
                "v40-partitioned",
                "v41",
                "v41-binary-parametric",
                "v41-partitioned",
                "v41-binary-partitioned"
            })
    void everyFormatGivesTheSamePlate(String format) {
        MshSummary plate = MshSummary.of(MESHES.resolve("plate-" + format + ".msh"));
        assertThat(List.of(plate.dimension(), plate.cells(), plate.nodes())).containsExactly(2, 34, 24);
        assertThat(plate.measure()).isCloseTo(2, within(1e-14));
        assertThat(plate.groups())
                .extracting(g -> List.of(g.dimension(), g.tag(), g.elements(), g.nodes()))
                .containsExactly(
                        List.of(0, 5, 1, 1),
                        List.of(1, 2, 2, 3),
                        List.of(1, 3, 2, 3),
                        List.of(1, 4, 2, 3),
                        List.of(2, 1, 34, 24));
        assertThat(plate.groups().get(1).name()).isEqualTo(format.equals("v1") ? "" : "left side");
        assertThat(plate.refusal()).isNull();
        assertThat(plate.warnings()).isEmpty();
    }

    @Test
    void anAwkwardFileGivesACleanMesh() {
        Mesh mesh = MshReader.read(AWKWARD);
        assertThat(mesh.nodeTags()).containsExactly(10, 20, 30, 9_000_000_000L, 50, 60);
        assertThat(mesh.localCoordinates()).containsExactly(0, 0, 1, 0, 2, 0, 2, 1, 1, 1, 0, 1);
        assertThat(mesh.cells().tags()).containsExactly(11, 12, 13);
        assertThat(mesh.cells().nodes()).containsExactly(0, 1, 4, 5, 1, 2, 3, 1, 4, 3);
        assertThat(mesh.groups().get(7).cells()).containsExactly(0, 1, 2);
        assertThat(mesh.groups().get(8).cells()).containsExactly(1);
        assertThat(mesh.groups())
                .extracting(Group::label)
                .containsExactly(
                        "origin",
                        "loose",
                        "base",
                        "b\u00e9ton arm\u00e9",
                        "base",
                        "7",
                        "forgotten",
                        "b\u00e9ton arm\u00e9",
                        "weak");
        assertThat(MeshChecks.check(mesh, Adjacency.of(mesh))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "windows-1252, false"
    })
    void encodingsAndLineEndsDoNotMatter(String charset, boolean marked) throws IOException {
        for (String lineEnd : List.of("\r\n", "\r", " \n\n")) {
            String text = (marked ? "\ufeff" : "") + Files.readString(AWKWARD).replace("\n", lineEnd);
            assertThat(read(text.getBytes(charset)))
                    .usingRecursiveComparison()
                    .isEqualTo(read(Files.readAllBytes(AWKWARD)));
        }
    }

    @Test
    void aGzippedFileIsRead() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream zip = new GZIPOutputStream(bytes)) {
            Files.copy(AWKWARD, zip);
        }
        assertThat(read(bytes.toByteArray()).cellCount()).isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource({"2.2, 8, 8", "4, 8, 8", "4, 8, 4", "4.1, 8, 8", "4.1, 4, 4"})
    void binaryIsReadInEitherByteOrderAndWidth(String version, int stated, int width) throws IOException {
        // i is an int, s a size_t and d a double; anything else is a line of text.
        String body = switch (version) {
            case "2.2" -> "$Nodes 3 i7 d0 d0 d0 i8 d2 d0 d0 i9 d0 d3 d0 $EndNodes $Elements 1 i2 i1 i1 i5 i4 i7 i8 i9";
            case "4" ->
                "$Nodes s1 s3 i1 i2 i0 s3 i7 d0 d0 d0 i8 d2 d0 d0 i9 d0 d3 d0 $EndNodes"
                        + " $Elements s1 s1 i1 i2 i2 s1 i5 i7 i8 i9";
            default ->
                "$Nodes s1 s3 s7 s9 i2 i1 i0 s3 s7 s8 s9 d0 d0 d0 d2 d0 d0 d0 d3 d0 $EndNodes"
                        + " $Elements s1 s1 s5 s5 i2 i1 i2 s1 s5 s7 s8 s9";
        };
        for (ByteOrder order : List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)) {
            ByteBuffer bytes = ByteBuffer.allocate(1000).order(order);
            bytes.put(("$MeshFormat\n" + version + " 1 " + stated + "\n").getBytes(UTF_8));
            for (String word : ("i1 $EndMeshFormat " + body + " $EndElements").split(" ", -1)) {
                switch (word.charAt(0) == 's' && width == 4 ? 'i' : word.charAt(0)) {
                    case 'i' -> bytes.putInt(Integer.parseInt(word.substring(1)));
                    case 's' -> bytes.putLong(Long.parseLong(word.substring(1)));
                    case 'd' -> bytes.putDouble(Double.parseDouble(word.substring(1)));
                    default ->
                        bytes.put(("\n" + word + "\n")
                                .substring(word.startsWith("$End") ? 0 : 1)
                                .getBytes(UTF_8));
                }
            }
            Mesh mesh = read(bytes.array());
            assertThat(mesh.coordinates()).containsExactly(0, 0, 0, 2, 0, 0, 0, 3, 0);
            assertThat(mesh.nodeTags()).containsExactly(7, 8, 9);
            assertThat(mesh.cells().tags()).containsExactly(5);
        }
    }

    @Test
    void aSeamKeepsItsCoincidentNodesAndBothFaces() {
        Mesh mesh = MshReader.read(MESHES.resolve("seam.msh"));
        Adjacency adjacency = Adjacency.of(mesh);
        assertThat(mesh.nodeCount()).isEqualTo(24 + 2);
        assertThat(Facets.boundary(adjacency).count()).isEqualTo(12 + 2 * 2);
        assertThat(MeshChecks.touching(mesh, adjacency, Parts.of(mesh, adjacency)))
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("feynkrack.testing.Grids#cellTypes")
    void aWrittenGridComesBackBitForBit(CellType type, @TempDir Path folder) {
        Mesh grid = Grids.distorted(Grids.box(type, 5, 4, 3, 0.1, 0.7, 1e3), 1);
        Mesh mesh = MshReader.read(Grids.write(grid, folder.resolve("box.msh")));
        assertThat(mesh.coordinates()).isEqualTo(grid.coordinates());
        assertThat(mesh.cells().nodes()).isEqualTo(grid.cells().nodes());
        assertThat(mesh.groups()).hasSameSizeAs(grid.groups());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "80 0.5 0.5 | 80 0,5 0.5 | m.msh:18: \"0,5\" has a decimal comma",
                "70 5 5 5 | 70 5 nan 5 | m.msh:17: expected a coordinate but found \"nan\"",
                "70 5 5 5 | 60 5 5 5 | m.msh:17: node 60 is given twice",
                "Nodes~8 | Nodes~999999999999 | m.msh:19: expected a node's tag but found \"$EndNodes\", so there are fewer",
                "Nodes~8 | Nodes~7 | m.msh:18: expected $EndNodes but there are more entries",
                "20 50 60 | 20 50 61 | m.msh:31: element 11 uses node 61",
                "11 3 2 | 11 34 2 | m.msh:31: element type 34",
                "2.200000 | 3.0 | m.msh:7: this is MSH 3.0",
                "$EndUnknown | $Gone | the file ends inside $Unknown",
                "60 0 1 0.25 | 60 0 1 3 | shells cannot be solved",
                "4 1 2 7 2 30 | 4 26 2 7 2 10 20 30 | element 4 is of order 3 (line4)"
            })
    void faultsAreNamedWithTheirLine(String right, String wrong, String message) throws IOException {
        String text = Files.readString(AWKWARD).replace(right.replace('~', '\n'), wrong.replace('~', '\n'));
        assertThatThrownBy(() -> read(text.getBytes(UTF_8)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void otherFilesAreRefusedForWhatTheyAre() {
        assertThatThrownBy(() -> read(new byte[0])).hasMessageContaining("empty");
        assertThatThrownBy(() -> read("(0 \"grid\")".getBytes(UTF_8))).hasMessageContaining("Fluent");
        assertThatThrownBy(() -> MshReader.read(MESHES.resolve("plate.geo"))).hasMessageContaining("not a Gmsh mesh");
        assertThatThrownBy(() -> MshReader.read(MESHES)).hasMessageContaining("is a folder");
        assertThatThrownBy(() -> MshReader.read(MESHES.resolve("none.msh"))).hasMessageContaining("no such mesh");
    }

    static Mesh read(byte[] bytes) throws IOException {
        return MshReader.mesh(MshParser.parse(new ByteArrayInputStream(bytes), "m.msh"));
    }
}

package feynkrack.io.gmsh;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import feynkrack.error.InputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Seeded mutations of every test mesh. For a long run: -Dfuzz.rounds=100000 -Dfuzz.folder=ANY_FOLDER_OF_MESHES. */
class MshFuzzTest {
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 500);
    private static final Pattern PLACED = Pattern.compile("m\\.msh(:\\d+|, byte \\d+): [ -~]+");
    private static final List<String> WORDS = List.of(
            "0",
            "-1",
            "4",
            "15",
            "29",
            "2147483647",
            "-2147483648",
            "999999999999999999",
            "1e308",
            "1e49",
            "1e-320",
            "nan",
            "\"",
            "\n",
            "$Nodes",
            "$EndNodes",
            "$Elements",
            "$Entities",
            "$PartitionedEntities",
            "$MeshFormat",
            "\u00ff\u00ff\u00ff\u007f",
            "\u00ff\u00ff\u00ff\u00ff\u00ff\u00ff\u00ff\u00ff",
            "\0\0\0\0");

    static List<Path> meshes() throws IOException {
        try (Stream<Path> files =
                Files.list(Path.of(System.getProperty("fuzz.folder", MshReaderTest.MESHES.toString())))) {
            return files.filter(file -> file.toString().endsWith(".msh"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("meshes")
    void aMutatedFileIsDescribedOrRefusedWithItsPlace(Path file) throws IOException {
        String original = Files.readString(file, ISO_8859_1);
        int refused = 0;
        for (int seed = 0; seed < ROUNDS; seed++) {
            Random random = new Random(seed * 0x9e3779b97f4a7c15L);
            StringBuilder text = new StringBuilder(original);
            for (int edits = 1 + random.nextInt(3); edits > 0 && text.length() > 0; edits--) {
                mutate(text, random);
            }
            byte[] bytes = text.toString().getBytes(ISO_8859_1);
            try {
                MshSummary.of(MshParser.parse(new ByteArrayInputStream(bytes), "m.msh"));
            } catch (InputException e) {
                assertThat(e.getMessage()).as("seed %d", seed).matches(PLACED);
                refused++;
            } catch (RuntimeException e) {
                throw new AssertionError("seed " + seed, e);
            }
        }
        assertThat(refused).isBetween(1, ROUNDS - 1);
    }

    @ParameterizedTest
    @MethodSource("meshes")
    void aFileCutBeforeItsLastElementIsRefusedWithItsPlace(Path file) throws IOException {
        byte[] whole = Files.readAllBytes(file);
        int end =
                new String(whole, ISO_8859_1).replace("$ENDELM", "$EndElements").indexOf("$EndElements");
        for (int length = 0; length <= end; length += 1 + end / 300) {
            byte[] cut = Arrays.copyOf(whole, length);
            assertThat(catchThrowable(() -> MshReaderTest.read(cut)))
                    .as("%d bytes", length)
                    .isInstanceOf(InputException.class)
                    .hasMessageMatching(PLACED);
        }
    }

    private static void mutate(StringBuilder text, Random random) {
        int at = random.nextInt(text.length());
        int to = Math.min(text.length(), at + 1 + random.nextInt(40));
        String word = WORDS.get(random.nextInt(WORDS.size()));
        switch (random.nextInt(8)) {
            case 0 -> text.setCharAt(at, (char) random.nextInt(256));
            case 1 -> text.setCharAt(at, (char) (text.charAt(at) ^ (1 << random.nextInt(8))));
            case 2 -> text.setCharAt(at, (char) ('0' + random.nextInt(10)));
            case 3 -> text.delete(at, to);
            case 4 -> text.insert(random.nextInt(text.length()), text.substring(at, to));
            case 5 -> text.replace(at, at + word.length(), word);
            case 6 -> text.replace(text.lastIndexOf(" ", at) + 1, Math.max(at + 1, text.indexOf(" ", at)), word);
            default -> {
                // The counts that follow a section's name.
                int header = text.indexOf("\n", text.lastIndexOf("$", at)) + 1;
                text.insert(Math.min(text.length(), header + random.nextInt(12)), word);
            }
        }
    }
}

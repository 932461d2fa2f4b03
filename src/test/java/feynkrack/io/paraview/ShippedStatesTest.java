package feynkrack.io.paraview;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ShippedStatesTest {
    static final Path FOLDER = Path.of("paraview-states").toAbsolutePath();

    /** After a change to the states, copy what this leaves in target/paraview-states over the shipped ones. */
    @Test
    void theShippedStatesAreWhatTheCodeMakes() throws IOException {
        Path fresh = Files.createDirectories(Path.of("target", "paraview-states"));
        for (Map.Entry<String, String> state : States.shipped().entrySet()) {
            Files.writeString(fresh.resolve(state.getKey()), state.getValue());
        }
        for (String name : States.NAMES) {
            assertThat(FOLDER.resolve(name)).hasSameTextualContentAs(fresh.resolve(name));
        }
    }
}

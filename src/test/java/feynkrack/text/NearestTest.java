package feynkrack.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NearestTest {
    @ParameterizedTest
    @CsvSource({
        "lfet, left",
        "LOAD, load",
        "beton, b\u00e9ton",
        "strenght, strength",
        "mouth, mouth_left",
        "youngs_modulus, young",
        "gravity,",
        "'',"
    })
    void suggestsOnlyWhatIsNear(String typed, String meant) {
        List<String> known = List.of("load", "left", "b\u00e9ton", "strength", "young", "mouth_left");
        assertThat(Nearest.among(typed, known).orElse(null)).isEqualTo(meant);
    }
}

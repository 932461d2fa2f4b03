package feynkrack.io.casefile;

import feynkrack.material.IncrementalLaw;
import feynkrack.material.KillingLaw;
import feynkrack.material.SecantLaw;
import java.util.List;
import java.util.function.Function;

/**
 * A killing law as a case file gives it.
 *
 * @param name the value of model.law
 * @param key what a material that damages needs besides its strength; a word, since {@link Key} lists these laws
 */
record NamedLaw(String name, String key, Function<Table, KillingLaw> reader) {
    static final List<NamedLaw> ALL = List.of(
            new NamedLaw("secant", "g0", material -> new SecantLaw(material.number(Key.G0))),
            new NamedLaw("incremental", "g0", material -> new IncrementalLaw(material.number(Key.G0))));

    static List<String> names() {
        return ALL.stream().map(NamedLaw::name).toList();
    }

    static NamedLaw of(String name) {
        return ALL.stream().filter(law -> law.name.equals(name)).findFirst().orElseThrow();
    }
}

package feynkrack.tools.calibrate;

import feynkrack.error.InputException;
import feynkrack.io.casefile.CaseFile;
import feynkrack.io.casefile.DottedKey;
import feynkrack.text.Nearest;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The keys to fit. The unknowns are x = ln(value / starting value), so that no unit or sign can go wrong. */
record Parameters(CaseFile start, List<String> keys) {
    /** Takes dotted keys, or just their last words where those are unique. */
    static Parameters of(CaseFile start, List<String> typed) {
        List<String> fittable = new ArrayList<>();
        start.values().forEach((key, value) -> {
            if (value instanceof Double number && number > 0 && key.matches("(material|model|scatter)\\..*")) {
                fittable.add(key);
            }
        });
        Set<String> keys = new LinkedHashSet<>();
        for (String word : typed) {
            keys.add(resolve(start, word.strip(), fittable));
        }
        return new Parameters(start, List.copyOf(keys));
    }

    private static String resolve(CaseFile start, String word, List<String> fittable) {
        String key = DottedKey.canonical(word);
        List<String> found = fittable.stream()
                .filter(known -> known.equals(key) || known.endsWith("." + key))
                .toList();
        if (found.size() == 1) {
            return found.get(0);
        } else if (found.size() > 1) {
            throw new InputException(
                    "--fit " + word + " may mean " + String.join(" or ", found) + ". Give the whole key.");
        }
        List<String> spellings = word.contains(".")
                ? fittable
                : fittable.stream().map(Parameters::lastWord).toList();
        throw new InputException(
                "--fit \"" + word + "\": " + start.file() + " gives no starting value above 0 for such a"
                        + " key of a material or the model. "
                        + Nearest.among(word, spellings)
                                .map(near -> "Did you mean " + near + "? ")
                                .orElse("")
                        + "These can be fitted: " + String.join(", ", fittable) + ".");
    }

    private static String lastWord(String key) {
        return key.substring(key.lastIndexOf('.') + 1);
    }

    int count() {
        return keys.size();
    }

    /** The key's last word, unless another key has the same. */
    String name(int index) {
        String word = lastWord(keys.get(index));
        return keys.stream().filter(key -> lastWord(key).equals(word)).count() > 1 ? keys.get(index) : word;
    }

    double value(int index, double[] x) {
        return start.number(keys.get(index)) * Math.exp(x[index]);
    }

    /** How far an unknown may go either way. A radius may go less far, since a run's cost grows with its cube. */
    double bound(int index) {
        return Math.log(keys.get(index).startsWith("model.") ? 5 : 100);
    }

    CaseFile at(double[] x) {
        CaseFile caseFile = start;
        for (int i = 0; i < count(); i++) {
            caseFile = caseFile.with(keys.get(i), value(i, x));
        }
        return caseFile;
    }
}

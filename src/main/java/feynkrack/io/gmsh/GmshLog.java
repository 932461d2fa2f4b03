package feynkrack.io.gmsh;

import feynkrack.error.InputException;
import feynkrack.text.Figures;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns what Gmsh prints while it meshes into an error or warnings. */
final class GmshLog {
    private static final int MOST_SHOWN = 5;
    private static final String CHANGED = "FeynKrack: changed ";
    private static final Pattern LEVEL = Pattern.compile("(Error|Fatal|Warning)\\s*: (.*)");
    private static final Pattern PLACE = Pattern.compile("'(.+)', line (\\d+) ?: (.*)");

    /** Errors after which Gmsh goes on, and saves the mesh as it was before. */
    private static final Pattern NO_OPTIMISER = Pattern.compile(
            "(?i).*(optimi[sz](er|ation) (is not compiled|requires)|must be compiled with .* to untangle).*");

    private final Path geo;
    private final UnaryOperator<String> plain;
    private final GeoScript script;
    private final Map<String, Double> numbers;
    private final Set<String> errors = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private Optional<String> overwritten = Optional.empty();
    private boolean inSummary;
    private boolean unoptimised;
    private String lastLine = "";

    /** {@code plain} takes scratch paths out of a line. */
    GmshLog(Path geo, GeoScript script, Map<String, Double> numbers, UnaryOperator<String> plain) {
        this.plain = plain;
        this.geo = geo;
        this.script = script;
        this.numbers = numbers;
    }

    Path geo() {
        return geo;
    }

    /** Statements to run after the .geo, which report each number that no longer has the value handed over. */
    String probe() {
        StringBuilder text = new StringBuilder();
        numbers.forEach((name, value) -> text.append("If (Exists(" + name + "))\nIf (" + name + " != " + value
                + ")\nPrintf(\"" + CHANGED + name + "\");\nEndIf\nEndIf\n"));
        return text.toString();
    }

    /** Takes a line; false once Gmsh starts to mesh a geometry that is known to be wrong. */
    boolean worthGoingOn(String printed) {
        String line = plain.apply(printed).replaceAll("\u001b\\[[\\d;]*m", "").strip();
        lastLine = line.isEmpty() ? lastLine : line;
        Matcher level = LEVEL.matcher(line);
        if (level.matches()) {
            if (level.group(2).startsWith("-----")) {
                inSummary = !inSummary;
            } else if (NO_OPTIMISER.matcher(level.group(2)).matches()) {
                unoptimised = true;
                warnings.add(located(level.group(2)) + ". The mesh is used without that optimisation; take the option"
                        + " that asks for it, such as Mesh.OptimizeNetgen, out of the .geo.");
            } else if (!inSummary) {
                (level.group(1).equals("Warning") ? warnings : errors).add(located(level.group(2)));
            }
        } else if (line.contains(CHANGED) && overwritten.isEmpty()) {
            String name = line.substring(line.indexOf(CHANGED) + CHANGED.length());
            overwritten = script.plainAssignment(name)
                    .map(place -> place + ": this assignment overwrites geometry." + name + " = "
                            + Figures.number(numbers.getOrDefault(name, Double.NaN)) + ". Make it a default instead:"
                            + " DefineConstant[ " + name + " = ... ];");
        }
        return (errors.isEmpty() && overwritten.isEmpty()) || !line.contains("Meshing ");
    }

    /** Throws unless Gmsh ended well. */
    void check(int status, boolean saved) {
        if (!errors.isEmpty()) {
            throw new InputException(String.join("\n", shown(errors)) + "\nGmsh cannot mesh " + geo
                    + ". "
                    + (script.wide()
                            ? "It is in UTF-16: save it as UTF-8."
                            : errors.size() > 1
                                    ? "Mend the first error; the others often follow from it."
                                    : "Mend that in the .geo."));
        }
        if (overwritten.isPresent()) {
            throw new InputException(overwritten.get());
        }
        if (status != 0 && !(status == 1 && unoptimised && saved)) {
            throw new InputException(geo + ": Gmsh stopped with status " + status + " after \"" + lastLine + "\". Open"
                    + " the geometry in Gmsh to see why; if it ran out of memory, use larger cells.");
        }
        if (!saved) {
            throw new InputException(geo + ": Gmsh saved no mesh. Take any Exit or Abort statement out of the .geo.");
        }
    }

    List<String> warnings() {
        return shown(warnings);
    }

    private String located(String message) {
        Matcher place = PLACE.matcher(message);
        if (!place.matches()) {
            return MshReader.name(geo) + ": Gmsh says: " + message;
        }
        String file = place.group(1);
        return file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1) + ":" + place.group(2)
                + ": Gmsh says: " + place.group(3);
    }

    private static List<String> shown(Set<String> messages) {
        return messages.stream().limit(MOST_SHOWN).toList();
    }
}

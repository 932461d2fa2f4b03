package feynkrack.tools.study.plan;

import feynkrack.error.InputException;
import feynkrack.io.casefile.CaseFile;
import feynkrack.io.casefile.DottedKey;
import feynkrack.io.gmsh.Mesher;
import feynkrack.run.MeshSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Every combination of some meshes and of some values for some keys. Keys that are paired vary as one. */
public final class Sweep {
    /** As many as a job array holds under Slurm's default settings. */
    private static final int MOST_RUNS = 1000;

    private static final int LONGEST_NAME = 80;
    private static final Pattern RANGE = Pattern.compile("(-?\\d{1,9})\\.\\.(-?\\d{1,9})");

    private final CaseFile base;
    /** Each axis has the settings of its keys at each of its steps. */
    private final List<List<Map<String, String>>> axes = new ArrayList<>();

    private final Set<String> paired = new HashSet<>();
    private final Map<String, Path> meshes = new LinkedHashMap<>();

    /**
     * Takes the arguments of --meshes and --vary.
     *
     * @param variations each of the form dotted.key=v1,v2
     */
    public Sweep(CaseFile base, List<Path> meshFiles, List<String> variations) {
        this.base = base;
        List<String> names = meshFiles.stream()
                .map(mesh -> String.valueOf(mesh.getFileName()))
                .toList();
        boolean distinct = new HashSet<>(names).size() == names.size();
        if (!meshFiles.isEmpty()) {
            List<String> labels =
                    distinct ? names : meshFiles.stream().map(Path::toString).toList();
            add(Variation.MESH, labels);
            for (int i = 0; i < labels.size(); i++) {
                meshes.put(labels.get(i), meshFiles.get(i));
            }
        }
        variations.forEach(this::vary);
    }

    /** Takes the argument of --vary. */
    public void vary(String variation) {
        List<String> sides = DottedKey.split(variation);
        add(DottedKey.canonical(sides.get(0)), values(sides.get(0), sides.get(1)));
    }

    /** Takes the argument of --with, whose values go one by one with the meshes, or with the key varied last. */
    public void pair(String variation, boolean withMeshes) {
        List<String> sides = DottedKey.split(variation);
        String key = DottedKey.canonical(sides.get(0));
        List<String> values = values(sides.get(0), sides.get(1));
        if (axes.isEmpty()) {
            throw new InputException(
                    "--with " + variation + " has nothing to go with. Put it after a --vary or --meshes,"
                            + " as in --vary geometry.h=2,1 --with model.radius=4,2.");
        }
        requireNew(key);
        List<Map<String, String>> axis = axes.get(withMeshes ? 0 : axes.size() - 1);
        if (values.size() != axis.size()) {
            throw new InputException("--with " + key + " needs one value for each of the " + axis.size() + " that "
                    + axis.get(0).keySet().iterator().next() + " has, but has " + values.size() + ".");
        }
        for (int i = 0; i < values.size(); i++) {
            axis.get(i).put(key, values.get(i));
        }
        paired.add(key);
    }

    private void add(String key, List<String> values) {
        requireNew(key);
        axes.add(values.stream()
                .<Map<String, String>>map(value -> new LinkedHashMap<>(Map.of(key, value)))
                .toList());
        requireFew(axes.stream().mapToLong(List::size).reduce(1, (a, b) -> a * b));
    }

    private void requireNew(String key) {
        if (axes.stream().anyMatch(axis -> axis.get(0).containsKey(key))) {
            throw new InputException(key + " is varied twice. Give all its values at once.");
        }
    }

    private static void requireOnce(Map<String, String> step, List<Map<String, String>> axis) {
        if (Collections.frequency(axis, step) > 1) {
            throw new InputException(String.join(" with ", step.keySet()) + " is given the value "
                    + String.join(" with ", step.values())
                    + " twice. Values are parted by commas, so write decimals with a point.");
        }
    }

    private static void requireFew(long runs) {
        if (runs > MOST_RUNS) {
            throw new InputException("These values make " + runs + " runs or more, and a study holds at most "
                    + MOST_RUNS + ". Vary fewer values, or split the study.");
        }
    }

    /** Cuts at the commas outside brackets and quotes, and expands whole numbers such as 1..20. */
    static List<String> values(String key, String list) {
        if (list.matches("[-+\\d,. ]+(;[-+\\d,. ]*)+")) {
            throw new InputException("--vary " + key + "=" + list + ": part the values by commas and write decimals"
                    + " with a point, as in " + list.replace(',', '.').replace(';', ',') + ".");
        }
        List<String> values = new ArrayList<>();
        int depth = 0;
        int start = 0;
        boolean quoted = false;
        for (int i = 0; i < list.length(); i++) {
            char c = list.charAt(i);
            quoted ^= c == '"';
            depth += quoted ? 0 : "[{".indexOf(c) >= 0 ? 1 : "]}".indexOf(c) >= 0 ? -1 : 0;
            if (c == ',' && depth == 0 && !quoted) {
                expand(key, list.substring(start, i).strip(), values);
                start = i + 1;
            }
        }
        expand(key, list.substring(start).strip(), values);
        return values;
    }

    private static void expand(String key, String value, List<String> values) {
        if (value.isEmpty()) {
            throw new InputException("--vary " + key + " has an empty value. Write the values with commas and no"
                    + " spaces, as in --vary geometry.h=2.5,1.5,1.");
        }
        Matcher range = RANGE.matcher(value);
        if (!range.matches()) {
            values.add(value);
            return;
        }
        long first = Long.parseLong(range.group(1));
        long last = Long.parseLong(range.group(2));
        requireFew(Math.abs(last - first) + 1);
        for (long i = 0; i <= Math.abs(last - first); i++) {
            values.add(Long.toString(first < last ? first + i : first - i));
        }
    }

    Path caseFile() {
        return base.file();
    }

    /**
     * The runs, each checked as far as can be without its mesh.
     *
     * @param home the folder in which their cases will be written
     * @param remeshed whether each needs a .geo
     */
    List<Variation> runs(Path home, boolean remeshed) throws IOException {
        List<Map<String, String>> combinations = List.of(Map.of());
        for (List<Map<String, String>> axis : axes) {
            axis.forEach(step -> requireOnce(step, axis));
            List<Map<String, String>> longer = new ArrayList<>();
            for (Map<String, String> combination : combinations) {
                for (Map<String, String> step : axis) {
                    Map<String, String> settings = new LinkedHashMap<>(combination);
                    settings.putAll(step);
                    longer.add(settings);
                }
            }
            combinations = longer;
        }
        List<String> folded = combinations.stream()
                .map(settings -> name(settings).toLowerCase(Locale.ROOT))
                .toList();
        Fingerprint fingerprint = new Fingerprint();
        List<Variation> runs = new ArrayList<>();
        for (Map<String, String> settings : combinations) {
            CaseFile varied = varied(settings, remeshed);
            String name = name(settings);
            if (Collections.frequency(folded, name.toLowerCase(Locale.ROOT)) > 1) {
                name += "-" + Fingerprint.ofText(settings.toString()).substring(0, 8);
            }
            double length = varied.toCase().model().internalLength();
            runs.add(new Variation(name, settings, varied.toToml(home), fingerprint.of(varied), length, null));
        }
        return runs;
    }

    private CaseFile varied(Map<String, String> settings, boolean remeshed) {
        try {
            CaseFile varied = base;
            for (Map.Entry<String, String> setting : settings.entrySet()) {
                Path mesh = setting.getKey().equals(Variation.MESH) ? meshes.get(setting.getValue()) : null;
                varied = mesh == null ? varied.with(setting.getKey(), setting.getValue()) : varied.withMesh(mesh);
            }
            return MeshSource.resolve(remeshed && !Mesher.isGeometry(varied.mesh()) ? onGeometry(varied) : varied);
        } catch (InputException e) {
            String message = String.valueOf(e.getMessage());
            for (String key : settings.keySet()) {
                message = message.replace(
                        "--set " + key + ":", (paired.contains(key) ? "--with " : "--vary ") + key + ":");
            }
            throw new InputException(meshes.isEmpty() ? message : message.replaceFirst("^--mesh:", "--meshes:"), e);
        }
    }

    /** Such as h=1.5_g0=0.2, in letters that mean nothing to any shell or file system. */
    private static String name(Map<String, String> settings) {
        List<String> parts = new ArrayList<>();
        settings.forEach((key, value) -> parts.add(
                key.equals(Variation.MESH)
                        ? "mesh=" + value.replaceFirst("\\.(msh|geo)$", "")
                        : Variation.shortKey(key, settings) + "=" + value));
        String name = String.join("_", parts).replaceAll("[^A-Za-z0-9=.+_-]+", "_");
        return name.substring(0, Math.min(name.length(), LONGEST_NAME)).replaceAll("^[.-]|\\.$", "_");
    }

    /** The case on the .geo that stands beside its .msh. */
    private static CaseFile onGeometry(CaseFile caseFile) {
        Path mesh = caseFile.mesh();
        Path geo = mesh.resolveSibling(String.valueOf(mesh.getFileName()).replaceFirst("(\\.[^.]*)?$", ".geo"));
        if (!Files.isRegularFile(geo)) {
            throw caseFile.meshOrigin()
                    .error("--refine makes new meshes from a .geo, but " + mesh + " is a finished mesh and has no "
                            + geo.getFileName() + " beside it. Name the .geo with --mesh.");
        }
        return caseFile.withMesh(geo);
    }
}

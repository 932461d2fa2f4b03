package feynkrack.tools.study.plan;

import feynkrack.error.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a study is to do. It is kept in the study's folder, so that results can be collected later. */
public final class Plan {
    /** The largest relative difference between meshes that counts as none, unless the user gives another. */
    public static final double TOLERANCE = 0.05;

    /** The user's case file, for messages. */
    final String source;

    final List<Variation> runs;
    final double tolerance;
    final boolean refines;

    /** The cell sizes to refine to, largest first; empty for half the internal length. */
    final List<Double> sizes;

    private Plan(String source, List<Variation> runs, double tolerance, boolean refines, List<Double> sizes) {
        this.source = source;
        this.runs = runs;
        this.tolerance = tolerance;
        this.refines = refines;
        this.sizes = sizes.stream().distinct().sorted(Comparator.reverseOrder()).toList();
    }

    public String source() {
        return source;
    }

    public List<Variation> runs() {
        return Collections.unmodifiableList(runs);
    }

    public double tolerance() {
        return tolerance;
    }

    public boolean refines() {
        return refines;
    }

    public List<Double> sizes() {
        return Collections.unmodifiableList(sizes);
    }

    /** Checks every run's case, and writes nothing. */
    public static Plan of(Sweep sweep, Path out, boolean refines, List<Double> sizes) throws IOException {
        List<Variation> runs = sweep.runs(new TaskFolder(out).folder(), refines);
        return new Plan(sweep.caseFile().toString(), runs, TOLERANCE, refines, sizes);
    }

    public Plan withTolerance(double fraction) {
        return new Plan(source, runs, fraction, refines, sizes);
    }

    /** Whether a folder holds a study. */
    public static boolean isIn(Path out) {
        return Files.exists(new TaskFolder(out).plan());
    }

    /** The plan of the last study in a folder. */
    public static Plan read(Path out) {
        PropertyFile notes = PropertyFile.read(new TaskFolder(out).plan())
                .orElseThrow(() -> new InputException("There is no study to collect in " + out
                        + ". Name the study's folder, or its case with the same --out."));
        List<String> keys = notes.list("key");
        List<Variation> runs = new ArrayList<>();
        for (String name : notes.list("run")) {
            Map<String, String> settings = new LinkedHashMap<>();
            for (String key : keys) {
                settings.put(key, notes.text(name + " value " + key));
            }
            runs.add(new Variation(
                    name,
                    settings,
                    notes.text(name + " case"),
                    notes.text(name + " hash"),
                    notes.number(name + " length"),
                    null));
        }
        return new Plan(
                notes.text("source"),
                runs,
                notes.number("tolerance"),
                Boolean.parseBoolean(notes.text("refines")),
                notes.list("size").stream().map(Double::valueOf).toList());
    }

    public void write(TaskFolder tasks) throws IOException {
        PropertyFile notes = new PropertyFile()
                .put("source", source)
                .put("tolerance", tolerance)
                .put("refines", refines)
                .putList("size", sizes)
                .putList("key", List.copyOf(runs.get(0).settings().keySet()))
                .putList("run", runs.stream().map(Variation::name).toList());
        for (Variation run : runs) {
            run.settings().forEach((key, value) -> notes.put(run.name() + " value " + key, value));
            notes.put(run.name() + " case", run.toml())
                    .put(run.name() + " hash", run.caseHash())
                    .put(run.name() + " length", run.length());
        }
        notes.write(tasks.plan());
    }
}

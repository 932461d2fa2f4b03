package feynkrack.run;

import feynkrack.io.casefile.CaseFile;
import feynkrack.io.results.ResultFolder;
import feynkrack.mesh.Mesh;
import feynkrack.parallel.Workers;
import feynkrack.solution.Solver;
import feynkrack.spec.Case;
import feynkrack.stepping.Analysis;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A case that has passed every check, ready to be solved once. Preparing it writes nothing. */
public final class Job implements AutoCloseable {
    /** What the mesh and the steps on their way to the disk take. */
    private static final int BYTES_A_CELL_OUTSIDE_THE_SOLVER = 350;

    private final long startNanos;
    private final MeshSource source;
    private final Case spec;
    private final Workers workers;
    private final Solver solver;

    private Job(long startNanos, MeshSource source, int threads) {
        this.startNanos = startNanos;
        this.source = source;
        spec = source.caseFile().toCase();
        workers = new Workers(threads);
        try {
            solver = Analysis.prepare(spec, source.mesh(), workers);
            requireMemory(Runtime.getRuntime().maxMemory());
        } catch (RuntimeException | Error e) {
            workers.close();
            throw e;
        }
    }

    public static Job prepare(CaseFile caseFile, int threads) throws IOException {
        return prepare(caseFile, threads, Watcher.NONE);
    }

    public static Job prepare(CaseFile caseFile, int threads, Watcher watcher) throws IOException {
        return new Job(System.nanoTime(), MeshSource.load(caseFile, watcher), threads);
    }

    /** Prepares a case on its mesh, which is already loaded. */
    public static Job prepare(CaseFile caseFile, Mesh mesh, int threads) {
        return new Job(System.nanoTime(), new MeshSource(caseFile, mesh, List.of()), threads);
    }

    private void requireMemory(long limit) {
        if (bytes() > limit) {
            throw spec.origin()
                    .error(String.format(
                            Locale.ROOT,
                            "solving these %,d cells needs about %s of memory, and FeynKrack may use %s here. Coarsen"
                                    + " the mesh away from the crack, lower the radius, or use a larger machine.",
                            mesh().cellCount(),
                            size(bytes()),
                            size(limit)));
        }
    }

    /** Such as "120 MB" or "2.4 GB". */
    public static String size(long bytes) {
        long tenths = Math.round(bytes / 1e8);
        return bytes < 1e9 ? Math.max(1, Math.round(bytes / 1e6)) + " MB" : tenths / 10 + "." + tenths % 10 + " GB";
    }

    public CaseFile caseFile() {
        return source.caseFile();
    }

    public Case spec() {
        return spec;
    }

    public Mesh mesh() {
        return source.mesh();
    }

    /** The memory that solving and writing will take. */
    public long bytes() {
        return solver.estimatedBytes() + (long) BYTES_A_CELL_OUTSIDE_THE_SOLVER * mesh().cellCount();
    }

    /** The group of the boundary that makes the curve. */
    public String curveBoundary() {
        return solver.curveBoundary();
    }

    /** What the user should know about the mesh, the case and the steps so far. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(source.warnings());
        warnings.addAll(solver.warnings());
        return warnings;
    }

    /** Solves in memory, with no files. */
    public Outcome solve(Watcher watcher) {
        return new Run(this, watcher, Recording.inMemory(this)).toEnd();
    }

    /**
     * Solves into a results folder. Whatever is thrown is thrown before the first step; later failures are in the
     * outcome.
     *
     * @param resume whether to go on from the folder's checkpoint, if it has one
     */
    public Outcome solveInto(Path out, boolean resume, Watcher watcher) throws IOException {
        try (ResultFolder folder = ResultFolder.claim(out)) {
            Outcome outcome = new Run(this, watcher, FolderRecording.open(this, folder, resume, watcher)).toEnd();
            for (String name : folder.setAside()) {
                watcher.note("A result file had been changed since it was written, and is kept as " + name + ".");
            }
            return outcome;
        }
    }

    Solver solver() {
        return solver;
    }

    double seconds() {
        return (System.nanoTime() - startNanos) / 1e9;
    }

    @Override
    public void close() {
        workers.close();
    }
}

package feynkrack.tools.study.plan;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.UUID;

/** The working files of a study, a few for each run, in a folder of their own. */
public record TaskFolder(Path study) {
    public static final String FOLDER = "feynkrack-tasks";

    /** The kinds of file that a run has there. */
    public enum TaskFile {
        /** Its whole case. */
        CASE(".toml"),
        /** The size field of a pass of refinement. */
        FIELD(".field.geo"),
        /** The sizes of the first pass's mesh, as a Gmsh view. */
        SIZES(".sizes.pos"),
        /** The damaged cells of a pass. */
        ZONE(".zone"),
        MESH(".msh"),
        /** What the results folder was started from and, once that is complete, its figures. */
        RECEIPT(".receipt"),
        FAILURE(".failure"),
        /** The Slurm job that was submitted for it. */
        JOB(".job"),
        LOG(".log");

        private final String ending;

        TaskFile(String ending) {
            this.ending = ending;
        }
    }

    public Path folder() {
        return study.resolve(FOLDER);
    }

    public Path plan() {
        return folder().resolve("plan");
    }

    public Path file(String run, TaskFile kind) {
        return folder().resolve(run + kind.ending);
    }

    public Path results(String run) {
        return study.resolve(run);
    }

    /** Writes what the runs' processes read, and returns the list in which each finds its name by its number. */
    public Path issue(List<Variation> runs) throws IOException {
        StringBuilder names = new StringBuilder();
        for (Variation run : runs) {
            names.append(run.name()).append('\n');
            Files.deleteIfExists(file(run.name(), TaskFile.FAILURE));
            Files.deleteIfExists(file(run.name(), TaskFile.JOB));
            write(file(run.name(), TaskFile.CASE), run.toml());
            String field = run.sizeField();
            if (field == null) {
                Files.deleteIfExists(file(run.name(), TaskFile.FIELD));
            } else {
                write(file(run.name(), TaskFile.FIELD), field);
            }
        }
        Path list = folder().resolve(Fingerprint.ofText(names.toString()).substring(0, 12) + ".list");
        write(list, names.toString());
        return list.toAbsolutePath();
    }

    /** Replaces a file at once. */
    public static void write(Path file, String text) throws IOException {
        Path part = Files.createDirectories(file.resolveSibling("")).resolve(UUID.randomUUID() + ".part");
        try {
            Files.move(Files.writeString(part, text), file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(part);
        }
    }
}

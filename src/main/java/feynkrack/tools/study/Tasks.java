package feynkrack.tools.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.UUID;

/** The working files of a study, a few for each run, in a folder of their own. */
record Tasks(Path study) {
    static final String FOLDER = "feynkrack-tasks";

    /** The kinds of file that a run has there. */
    enum Kind {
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

        Kind(String ending) {
            this.ending = ending;
        }
    }

    Path folder() {
        return study.resolve(FOLDER);
    }

    Path plan() {
        return folder().resolve("plan");
    }

    Path file(String run, Kind kind) {
        return folder().resolve(run + kind.ending);
    }

    Path results(String run) {
        return study.resolve(run);
    }

    /** Writes what the runs' processes read, and returns the list in which each finds its name by its number. */
    Path issue(List<Variation> runs) throws IOException {
        StringBuilder names = new StringBuilder();
        for (Variation run : runs) {
            names.append(run.name()).append('\n');
            Files.deleteIfExists(file(run.name(), Kind.FAILURE));
            Files.deleteIfExists(file(run.name(), Kind.JOB));
            write(file(run.name(), Kind.CASE), run.toml());
            String field = run.sizeField();
            if (field == null) {
                Files.deleteIfExists(file(run.name(), Kind.FIELD));
            } else {
                write(file(run.name(), Kind.FIELD), field);
            }
        }
        Path list = folder().resolve(Fingerprint.ofText(names.toString()).substring(0, 12) + ".list");
        write(list, names.toString());
        return list.toAbsolutePath();
    }

    /** Replaces a file at once. */
    static void write(Path file, String text) throws IOException {
        Path part = Files.createDirectories(file.resolveSibling("")).resolve(UUID.randomUUID() + ".part");
        try {
            Files.move(Files.writeString(part, text), file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(part);
        }
    }
}

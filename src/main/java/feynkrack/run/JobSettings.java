package feynkrack.run;

import feynkrack.io.casefile.CaseFile;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * All that a job is prepared from.
 *
 * @param mesh null to read or make the one that the case names
 * @param ranks the MPI ranks that solve through PETSc; empty for the built-in solver
 */
public record JobSettings(CaseFile caseFile, @Nullable MeshSource mesh, int threads, OptionalInt ranks) {
    /** With the case's own mesh, and a thread for each core. */
    public static JobSettings of(CaseFile caseFile) {
        return new JobSettings(caseFile, null, Runtime.getRuntime().availableProcessors(), OptionalInt.empty());
    }

    public JobSettings withCase(CaseFile changed) {
        return new JobSettings(changed, mesh, threads, ranks);
    }

    public JobSettings withMesh(@Nullable MeshSource loaded) {
        return new JobSettings(caseFile, loaded, threads, ranks);
    }

    public JobSettings withThreads(int count) {
        return new JobSettings(caseFile, mesh, count, ranks);
    }

    public JobSettings withRanks(int count) {
        return new JobSettings(caseFile, mesh, threads, OptionalInt.of(count));
    }
}

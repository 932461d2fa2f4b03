package feynkrack.run;

import feynkrack.io.casefile.CaseFile;
import org.jspecify.annotations.Nullable;

/**
 * All that a job is prepared from.
 *
 * @param mesh null to read or make the one that the case names
 */
public record JobSettings(CaseFile caseFile, @Nullable MeshSource mesh, int threads) {
    /** With the case's own mesh, and a thread for each core. */
    public static JobSettings of(CaseFile caseFile) {
        return new JobSettings(caseFile, null, Runtime.getRuntime().availableProcessors());
    }

    public JobSettings withCase(CaseFile changed) {
        return new JobSettings(changed, mesh, threads);
    }

    public JobSettings withMesh(@Nullable MeshSource loaded) {
        return new JobSettings(caseFile, loaded, threads);
    }

    public JobSettings withThreads(int count) {
        return new JobSettings(caseFile, mesh, count);
    }
}

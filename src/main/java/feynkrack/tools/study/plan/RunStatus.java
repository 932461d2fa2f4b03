package feynkrack.tools.study.plan;

import java.util.Locale;

/** Where a run of a study stands. */
public enum RunStatus {
    COMPLETED,
    /** Its case or mesh is at fault. */
    REFUSED,
    /** A step could not be solved. */
    UNSOLVED,
    FAILED,
    INTERRUPTED,
    /** Slurm has it, waiting or running. */
    QUEUED,
    /** It has not been started, or has left no trace. */
    MISSING;

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}

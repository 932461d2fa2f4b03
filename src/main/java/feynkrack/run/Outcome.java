package feynkrack.run;

import feynkrack.io.results.Summary;
import feynkrack.post.curve.StepTable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * How a run ended, and what it had by then.
 *
 * @param last the last step; null if there is none
 * @param failure null if the run completed
 */
public record Outcome(
        Summary summary,
        StepTable curve,
        @Nullable Solved last,
        @Nullable Throwable failure) {
    /** Throws the failure, if there is one. */
    public Outcome orThrow() throws IOException {
        rethrow(failure);
        return this;
    }

    public static void rethrow(@Nullable Throwable failure) throws IOException {
        if (failure instanceof IOException checked) {
            throw checked;
        } else if (failure instanceof Error error) {
            throw error;
        } else if (failure != null) {
            throw (RuntimeException) failure;
        }
    }
}

package feynkrack.tools.study.scheduling;

import feynkrack.api.RunListener;
import feynkrack.tools.study.plan.TaskFolder;
import feynkrack.tools.study.plan.Variation;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;

/** Where the runs of a study are solved. */
public abstract class Scheduler {
    /** Solves nothing, so that a study only collects what is there. */
    public static final Scheduler NONE = new Scheduler() {
        @Override
        public void solve(
                TaskFolder tasks,
                List<Variation> runs,
                List<Variation> queued,
                RunListener listener,
                Consumer<Variation> ended) {}
    };

    Scheduler() {}

    /**
     * Has the runs solved, and returns when they have ended, or sooner if the listener cancels.
     *
     * @param queued those of the runs that Slurm has already
     * @param ended told of each run that ends, in any way
     */
    public abstract void solve(
            TaskFolder tasks,
            List<Variation> runs,
            List<Variation> queued,
            RunListener listener,
            Consumer<Variation> ended)
            throws IOException;
}

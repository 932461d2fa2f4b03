package feynkrack.tools.study.scheduling;

/** Shares cores and memory among runs. A run learns its need only by preparing, for which it is lent a share. */
final class Admission {
    /** At most so many runs prepare at once. */
    private static final int LOANS = 8;

    private final int cores;
    private final int mostAtOnce;
    private final long budget;
    private int unfinished;
    private int preparing;
    private int waiting;
    private int solving;
    private long held;

    Admission(int cores, int mostAtOnce, long budget, int runs) {
        this.cores = cores;
        this.mostAtOnce = mostAtOnce;
        this.budget = budget;
        unfinished = runs;
    }

    /** Waits until another run may prepare, and returns the threads that it should do so with. */
    synchronized int prepare() throws InterruptedException {
        while (waiting > 0 || (preparing + solving > 0 && held + (preparing + 1) * (budget / LOANS) > budget)) {
            wait();
        }
        preparing++;
        return threads(0);
    }

    /** Waits until a prepared run fits beside those that are solving, or is alone, and returns its threads. */
    synchronized int solve(long bytes) throws InterruptedException {
        preparing--;
        waiting++;
        while (solving > 0 && held + bytes > budget) {
            wait();
        }
        waiting--;
        solving++;
        held += bytes;
        notifyAll();
        return threads(bytes);
    }

    /** A run has ended: after {@link #solve} with these bytes, or with 0 if it never came so far. */
    synchronized void release(long bytes) {
        preparing -= bytes == 0 ? 1 : 0;
        solving -= bytes == 0 ? 0 : 1;
        held -= bytes;
        unfinished--;
        notifyAll();
    }

    private int threads(long bytes) {
        long together = Math.min(Math.min(mostAtOnce, unfinished), budget / Math.max(1, bytes));
        return (int) Math.max(1, cores / Math.max(1, together));
    }
}

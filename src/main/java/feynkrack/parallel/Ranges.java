package feynkrack.parallel;

/** Shares out a loop in pieces of a fixed length. */
public final class Ranges {
    /** The loop's body over {@code [from, to)}. */
    public interface Task {
        void run(int from, int to);
    }

    private Ranges() {}

    public static void forEach(Workers workers, int count, int length, Task task) {
        workers.forEach((count + length - 1) / length, k -> task.run(k * length, Math.min(count, (k + 1) * length)));
    }
}

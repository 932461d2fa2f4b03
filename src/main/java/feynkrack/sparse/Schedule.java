package feynkrack.sparse;

import feynkrack.parallel.Workers;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.IntConsumer;

/**
 * Shares out a set of supernodes that holds the ancestors of its members. Light subtrees are one thread's task each. The
 * supernodes above them, the crown, run as soon as what they depend on is done.
 */
final class Schedule {
    private final Workers workers;
    private final int[] parent;
    /** The members under the crown, in postorder. */
    private final int[] light;
    /** Where each task starts among them, and where the last ends. */
    private final int[] taskStart;
    /** The crown in postorder, and each supernode's place in it or -1. */
    private final int[] crown;

    private final int[] inCrown;
    /** How many members each supernode of the crown has as children. */
    private final int[] children;
    /** The crown by distance from a root. */
    private final int[][] levels;

    /** @param least the cost below which a task does not pay for its hand-over */
    Schedule(int[] parent, boolean[] member, double[] cost, double least, Workers workers) {
        this.workers = workers;
        this.parent = parent;
        int count = parent.length;
        double[] subtree = new double[count];
        double total = 0;
        for (int s = 0; s < count; s++) {
            if (member[s]) {
                total += cost[s];
                subtree[s] += cost[s];
                if (parent[s] >= 0) {
                    subtree[parent[s]] += subtree[s];
                }
            }
        }
        double grain =
                workers.threads() == 1 ? Double.POSITIVE_INFINITY : Math.max(least, total / 8 / workers.threads());
        int[] lights = new int[count];
        int[] starts = new int[count + 1];
        int[] heavy = new int[count];
        int[] childCount = new int[count];
        inCrown = new int[count];
        int lightCount = 0;
        int tasks = 0;
        int heavyCount = 0;
        double gathered = 0;
        for (int s = 0; s < count; s++) {
            inCrown[s] = -1;
            if (!member[s]) {
                continue;
            }
            int p = parent[s];
            if (p >= 0) {
                childCount[p]++;
            }
            if (subtree[s] > grain && childCount[s] > 0) {
                inCrown[s] = heavyCount;
                heavy[heavyCount++] = s;
                continue;
            }
            lights[lightCount++] = s;
            gathered += cost[s];
            if ((p < 0 || subtree[p] > grain) && gathered > grain / 4) {
                starts[++tasks] = lightCount;
                gathered = 0;
            }
        }
        if (starts[tasks] < lightCount) {
            starts[++tasks] = lightCount;
        }
        light = lights;
        taskStart = Arrays.copyOf(starts, tasks + 1);
        crown = Arrays.copyOf(heavy, heavyCount);
        children = new int[heavyCount];
        for (int i = 0; i < heavyCount; i++) {
            children[i] = childCount[crown[i]];
        }
        levels = levels();
    }

    private int[][] levels() {
        int[] level = new int[crown.length];
        int[] size = new int[crown.length];
        int depth = 0;
        for (int i = crown.length - 1; i >= 0; i--) {
            level[i] = parent[crown[i]] < 0 ? 0 : level[inCrown[parent[crown[i]]]] + 1;
            size[level[i]]++;
            depth = Math.max(depth, level[i] + 1);
        }
        int[][] byLevel = new int[depth][];
        for (int d = 0; d < depth; d++) {
            byLevel[d] = new int[size[d]];
        }
        for (int i = 0; i < crown.length; i++) {
            byLevel[level[i]][--size[level[i]]] = crown[i];
        }
        return byLevel;
    }

    /** Visits every member after its children. The thread that finishes a last child goes on to the parent. */
    void upward(IntConsumer visit) {
        AtomicIntegerArray waiting = new AtomicIntegerArray(children);
        workers.forEach(taskStart.length - 1, task -> {
            for (int i = taskStart[task]; i < taskStart[task + 1]; i++) {
                int s = light[i];
                do {
                    visit.accept(s);
                    s = parent[s];
                } while (s >= 0 && inCrown[s] >= 0 && waiting.decrementAndGet(inCrown[s]) == 0);
            }
        });
    }

    /** Visits every member after its parent. */
    void downward(IntConsumer visit) {
        for (int[] level : levels) {
            workers.forEach(level.length, i -> visit.accept(level[i]));
        }
        int tasks = taskStart.length - 1;
        workers.forEach(tasks, task -> {
            for (int i = taskStart[tasks - task] - 1; i >= taskStart[tasks - task - 1]; i--) {
                visit.accept(light[i]);
            }
        });
    }
}

package feynkrack.linalg.sparse;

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
    /** For each supernode of the crown, and last for the roots: the places of its children in the crown. */
    private final int[][] branches;
    /** The tasks, those with the most work above them first. */
    private final int[] urgent;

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
        branches = branches();
        urgent = byUrgency(cost);
    }

    private int[][] branches() {
        int[][] below = new int[crown.length + 1][0];
        for (int i = 0; i < crown.length; i++) {
            int above = placeAbove(crown[i]);
            below[above] = Arrays.copyOf(below[above], below[above].length + 1);
            below[above][below[above].length - 1] = i;
        }
        return below;
    }

    private int placeAbove(int s) {
        return parent[s] < 0 ? crown.length : inCrown[parent[s]];
    }

    private int[] byUrgency(double[] cost) {
        double[] above = new double[crown.length + 1];
        for (int i = crown.length - 1; i >= 0; i--) {
            above[i] = cost[crown[i]] + above[placeAbove(crown[i])];
        }
        int[] order = new int[taskStart.length - 1];
        double[] urgency = new double[order.length];
        for (int task = 0; task < order.length; task++) {
            for (int i = taskStart[task]; i < taskStart[task + 1]; i++) {
                int place = placeAbove(light[i]);
                urgency[task] = Math.max(urgency[task], place < 0 ? 0 : above[place]);
            }
            int at = task;
            for (; at > 0 && urgency[order[at - 1]] < urgency[task]; at--) {
                order[at] = order[at - 1];
            }
            order[at] = task;
        }
        return order;
    }

    /** Visits every member after its children, as near to postorder as may be, which keeps few subtrees open. */
    void upward(IntConsumer visit) {
        AtomicIntegerArray waiting = new AtomicIntegerArray(children);
        workers.forEach(urgent.length, task -> climb(task, waiting, visit));
    }

    /** Visits every member after its children, longest branches first, so that threads climb side by side. */
    void upwardSoonest(IntConsumer visit) {
        AtomicIntegerArray waiting = new AtomicIntegerArray(children);
        workers.forEach(urgent.length, k -> climb(urgent[k], waiting, visit));
    }

    /** The thread that finishes a last child goes on to the parent. */
    private void climb(int task, AtomicIntegerArray waiting, IntConsumer visit) {
        for (int i = taskStart[task]; i < taskStart[task + 1]; i++) {
            int s = light[i];
            do {
                visit.accept(s);
                s = parent[s];
            } while (s >= 0 && inCrown[s] >= 0 && waiting.decrementAndGet(inCrown[s]) == 0);
        }
    }

    /** Visits every member after its parent. */
    void downward(IntConsumer visit) {
        descend(crown.length, visit);
        int tasks = taskStart.length - 1;
        workers.forEach(tasks, task -> {
            for (int i = taskStart[tasks - task] - 1; i >= taskStart[tasks - task - 1]; i--) {
                visit.accept(light[i]);
            }
        });
    }

    /** Visits the crown under a place in it; its branches do not wait for one another. */
    private void descend(int from, IntConsumer visit) {
        int[] below = branches[from];
        while (below.length == 1) {
            visit.accept(crown[below[0]]);
            below = branches[below[0]];
        }
        int[] fork = below;
        workers.forEach(fork.length, k -> {
            visit.accept(crown[fork[k]]);
            descend(fork[k], visit);
        });
    }
}

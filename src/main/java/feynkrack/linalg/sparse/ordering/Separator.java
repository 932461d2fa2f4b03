package feynkrack.linalg.sparse.ordering;

/**
 * Vertices that part a graph in two, improved after Fiduccia and Mattheyses (1982). A pass pushes separator vertices to
 * one side, which pulls their neighbours in from the other, and is then undone back to the best state that it met.
 */
final class Separator {
    static final int LEFT = 0;
    static final int BETWEEN = 1;
    static final int RIGHT = 2;

    private static final int PASSES = 8;
    private static final int PATIENCE = 300;

    final int[] side;

    private final int[] start;
    private final int[] adjacent;
    private final int[] weight;
    private final long[] total = new long[3];
    private final int[] members;
    private int memberCount;
    /** What pushing a member would take off the separator's weight. */
    private final int[] gain;
    /** A heap by gain, from index 1. */
    private final int[] heap;

    private final int[] inHeap;
    private int heapSize;
    /** Each step of the pass: the vertex that went one place towards the growing side. */
    private final int[] log;

    private int logSize;

    Separator(Graph graph, int[] side) {
        this.side = side;
        start = graph.start();
        adjacent = graph.adjacent();
        weight = graph.weight();
        int size = side.length;
        members = new int[size];
        gain = new int[size];
        heap = new int[size + 1];
        inHeap = new int[size];
        log = new int[2 * size];
        for (int v = 0; v < size; v++) {
            total[side[v]] += weight[v];
            if (side[v] == BETWEEN) {
                members[memberCount++] = v;
            }
        }
    }

    int size() {
        return memberCount;
    }

    /** S (1/L + 1/R) for the weights of the separator and the sides, offset so that none is zero. */
    double cost() {
        double left = total[LEFT] + 1e-3;
        double right = total[RIGHT] + 1e-3;
        return (total[BETWEEN] + 0.5) * (left + right) / (left * right);
    }

    Separator improve() {
        int to = total[LEFT] < total[RIGHT] ? LEFT : RIGHT;
        int failures = 0;
        for (int i = 0; i < PASSES && failures < 2; i++) {
            failures = pass(to) ? 0 : failures + 1;
            to = RIGHT - to;
        }
        return this;
    }

    private boolean pass(int to) {
        heapSize = 0;
        logSize = 0;
        for (int i = 0; i < memberCount; i++) {
            enter(members[i], RIGHT - to);
        }
        int bestSize = search(to, Math.min(2 * memberCount, PATIENCE));
        while (logSize > bestSize) {
            shift(log[--logSize], BETWEEN - to);
        }
        int count = keepMembers(members, memberCount, 0);
        memberCount = keepMembers(log, bestSize, count);
        return bestSize > 0;
    }

    /** Pushes until that many pushes have brought nothing, and returns the length of the log at the best state. */
    private int search(int to, int patience) {
        double best = cost();
        int bestSize = 0;
        for (int idle = 0; idle <= patience && heapSize > 0 && 4 * total[RIGHT - to] > total[to]; idle++) {
            push(pop(), to);
            double cost = cost();
            if (cost < best) {
                best = cost;
                bestSize = logSize;
                idle = 0;
            }
        }
        return bestSize;
    }

    private int keepMembers(int[] vertices, int length, int count) {
        for (int i = 0; i < length; i++) {
            if (side[vertices[i]] == BETWEEN) {
                members[count++] = vertices[i];
            }
        }
        return count;
    }

    private void push(int v, int to) {
        shift(v, to - BETWEEN);
        log[logSize++] = v;
        for (int e = start[v]; e < start[v + 1]; e++) {
            if (side[adjacent[e]] == RIGHT - to) {
                pull(adjacent[e], to);
            }
        }
    }

    private void pull(int v, int to) {
        shift(v, to - BETWEEN);
        log[logSize++] = v;
        for (int e = start[v]; e < start[v + 1]; e++) {
            int u = adjacent[e];
            if (side[u] == BETWEEN) {
                gain[u] += weight[v];
                raise(u, inHeap[u]);
            }
        }
        enter(v, RIGHT - to);
    }

    private void shift(int v, int by) {
        total[side[v]] -= weight[v];
        side[v] += by;
        total[side[v]] += weight[v];
    }

    private void enter(int v, int from) {
        int sum = weight[v];
        for (int e = start[v]; e < start[v + 1]; e++) {
            int u = adjacent[e];
            sum -= weight[u] & (((side[u] ^ from) - 1) >> 31);
        }
        gain[v] = sum;
        raise(v, ++heapSize);
    }

    /** Among equal gains the latest goes first, which keeps a pass working at one spot. */
    private void raise(int v, int at) {
        for (; at > 1 && gain[heap[at >> 1]] <= gain[v]; at >>= 1) {
            heap[at] = heap[at >> 1];
            inHeap[heap[at]] = at;
        }
        heap[at] = v;
        inHeap[v] = at;
    }

    private int pop() {
        int top = heap[1];
        int last = heap[heapSize--];
        int at = 1;
        for (int child = 2; child <= heapSize; child = 2 * at) {
            child += (gain[heap[child]] - gain[heap[child + 1]]) >>> 31;
            if (gain[heap[child]] <= gain[last]) {
                break;
            }
            heap[at] = heap[child];
            inHeap[heap[at]] = at;
            at = child;
        }
        heap[at] = last;
        inHeap[last] = at;
        return top;
    }
}

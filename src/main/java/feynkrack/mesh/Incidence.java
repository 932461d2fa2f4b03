package feynkrack.mesh;

import java.util.Arrays;

/** The cells at each node: {@code cells[start[n]]} to {@code cells[start[n + 1] - 1]}, ascending. */
public record Incidence(int[] start, int[] cells) {
    public static Incidence of(Mesh mesh) {
        int[] first = mesh.cells().start();
        int[] nodes = mesh.cells().nodes();
        int count = mesh.cellCount();
        int[] start = new int[mesh.nodeCount() + 1];
        for (int k = 0; k < first[count]; k++) {
            start[nodes[k] + 1]++;
        }
        for (int n = 1; n < start.length; n++) {
            start[n] += start[n - 1];
        }
        int[] next = Arrays.copyOf(start, start.length - 1);
        int[] cells = new int[first[count]];
        for (int cell = 0; cell < count; cell++) {
            for (int k = first[cell]; k < first[cell + 1]; k++) {
                cells[next[nodes[k]]++] = cell;
            }
        }
        return new Incidence(start, cells);
    }
}

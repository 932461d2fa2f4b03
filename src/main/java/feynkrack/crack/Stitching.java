package feynkrack.crack;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/**
 * Joins the crossings of each cell into pieces. Two cells join the crossings of the face between them alike, so the
 * sheet has no gaps. Where three or more meet in a face or a 2D cell, a crack branches at their centre.
 */
final class Stitching {
    private static final int MOST = 48;

    private final Topology topology;
    private final Crossings crossings;
    private final Sheet sheet;
    private final Map<Long, Integer> faceCentres = new HashMap<>();
    private final int[] found = new int[MOST];

    /** The ends of the segments on the faces of the cell in hand. */
    private final int[] ends = new int[MOST];

    private int endCount;

    private Stitching(Topology topology, Crossings crossings, Sheet sheet) {
        this.topology = topology;
        this.crossings = crossings;
        this.sheet = sheet;
    }

    static void stitch(Topology topology, Crossings crossings, Sheet sheet) {
        Stitching stitching = new Stitching(topology, crossings, sheet);
        BitSet done = new BitSet();
        for (int point = 0; point < crossings.count(); point++) {
            int node = crossings.edge(point)[0];
            for (int k = 0; k < topology.cellCount(node); k++) {
                int cell = topology.cell(node, k);
                if (!done.get(cell)) {
                    done.set(cell);
                    stitching.cell(cell);
                }
            }
        }
    }

    private void cell(int cell) {
        endCount = 0;
        if (sheet.dimension() == 2) {
            int count = 0;
            for (int[] edge : topology.facets(cell)) {
                count = look(cell, edge[0], edge[1], count);
            }
            link(count);
            for (int i = 0; i < endCount; i += 2) {
                sheet.join(ends[i], ends[i + 1]);
            }
            return;
        }
        for (int[] face : topology.facets(cell)) {
            int count = 0;
            for (int c = 0; c < face.length; c++) {
                count = look(cell, face[c], face[(c + 1) % face.length], count);
            }
            link(count);
        }
        span();
    }

    private int look(int cell, int from, int to, int count) {
        found[count] = crossings.between(topology.node(cell, from), topology.node(cell, to));
        return found[count] < 0 ? count : count + 1;
    }

    /** Links the crossings found round one polygon. */
    private void link(int count) {
        if (count == 2) {
            ends[endCount++] = found[0];
            ends[endCount++] = found[1];
        } else if (count > 2) {
            int centre = centre(count);
            for (int i = 0; i < count; i++) {
                ends[endCount++] = found[i];
                ends[endCount++] = centre;
            }
        }
    }

    /** Two edges lie in one face at most, so its first and last crossings name it. */
    private int centre(int count) {
        long first = Integer.MAX_VALUE;
        long last = 0;
        for (int i = 0; i < count; i++) {
            first = Math.min(first, found[i]);
            last = Math.max(last, found[i]);
        }
        Integer centre = faceCentres.get(first << 32 | last);
        if (centre == null) {
            centre = sheet.addMean(found, count);
            faceCentres.put(first << 32 | last, centre);
        }
        return centre;
    }

    /** Spans the segments round a solid cell with triangles. */
    private void span() {
        int count = 0;
        for (int i = 0; i < endCount; i++) {
            if (Topology.indexOf(found, count, ends[i]) < 0) {
                found[count++] = ends[i];
            }
        }
        if (count < 3) {
            return;
        }
        boolean smallLoop = count <= 4 && endCount == 2 * count;
        int apex = smallLoop ? found[0] : sheet.addMean(found, count);
        for (int i = 0; i < endCount; i += 2) {
            if (ends[i] != apex && ends[i + 1] != apex) {
                sheet.join(apex, ends[i], ends[i + 1]);
            }
        }
    }
}

package feynkrack.post.crack;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/**
 * Joins the crossings of each cell into pieces, as marching cubes does. Two cells join the crossings of the face between them alike, so the
 * surface has no gaps. Where three or more meet in a face or a 2D cell, a crack branches at their centre.
 */
final class Contouring {
    private static final int MOST = 48;

    private final EdgeGraph graph;
    private final RidgeCrossings crossings;
    private final RidgeSurface surface;
    private final Map<Long, Integer> faceCentres = new HashMap<>();
    private final int[] found = new int[MOST];

    /** The ends of the segments on the faces of the cell in hand. */
    private final int[] ends = new int[MOST];

    private int endCount;

    private Contouring(EdgeGraph graph, RidgeCrossings crossings, RidgeSurface surface) {
        this.graph = graph;
        this.crossings = crossings;
        this.surface = surface;
    }

    static void contour(EdgeGraph graph, RidgeCrossings crossings, RidgeSurface surface) {
        Contouring contouring = new Contouring(graph, crossings, surface);
        BitSet done = new BitSet();
        for (int point = 0; point < crossings.count(); point++) {
            int node = crossings.edge(point)[0];
            for (int k = 0; k < graph.cellCount(node); k++) {
                int cell = graph.cell(node, k);
                if (!done.get(cell)) {
                    done.set(cell);
                    contouring.cell(cell);
                }
            }
        }
    }

    private void cell(int cell) {
        endCount = 0;
        for (int[] face : graph.polygons(cell)) {
            int count = 0;
            for (int c = 0; c < face.length; c++) {
                count = collectCrossing(cell, face[c], face[(c + 1) % face.length], count);
            }
            link(count, count == 4 && chequered(cell, face));
        }
        for (int first = 0; first < endCount; ) {
            int last = surface.dimension() == 2 ? first + 2 : gather(first);
            if (surface.dimension() == 2) {
                surface.join(ends[first], ends[first + 1]);
            } else {
                span(first, last);
            }
            first = last;
        }
    }

    private int collectCrossing(int cell, int from, int to, int count) {
        found[count] = crossings.between(graph.node(cell, from), graph.node(cell, to));
        return found[count] < 0 ? count : count + 1;
    }

    /** Whether a four-sided face has its corners on the two sides of one crack in turn, as when it lies in it. */
    private boolean chequered(int cell, int[] face) {
        return !crossings.opposed(graph.node(cell, face[0]), graph.node(cell, face[2]))
                && !crossings.opposed(graph.node(cell, face[1]), graph.node(cell, face[3]));
    }

    /** Links the crossings found round one polygon. */
    private void link(int count, boolean inPairs) {
        if (count == 2 || inPairs) {
            // Pairing by the order of the indices gives the same pairs from either side of the face.
            boolean turn = inPairs && ((long) found[0] - found[2]) * (found[1] - found[3]) < 0;
            for (int i = 0; i < count; i++) {
                ends[endCount++] = found[(turn ? i + 1 : i) % count];
            }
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
            centre = surface.addMean(found, count);
            faceCentres.put(first << 32 | last, centre);
        }
        return centre;
    }

    /** Moves the segments that hang together with the one at {@code first} up behind it, and returns their end. */
    private int gather(int first) {
        int last = first + 2;
        for (int reached = first; reached < last; reached++) {
            for (int i = last; i < endCount; i += 2) {
                if (ends[i] == ends[reached] || ends[i + 1] == ends[reached]) {
                    swap(i, last++);
                    swap(i + 1, last++);
                }
            }
        }
        return last;
    }

    private void swap(int i, int j) {
        int end = ends[i];
        ends[i] = ends[j];
        ends[j] = end;
    }

    /** Spans some of the segments round a solid cell with triangles. */
    private void span(int first, int last) {
        int count = 0;
        for (int i = first; i < last; i++) {
            count = EdgeGraph.include(found, count, ends[i]);
        }
        if (count < 3) {
            return;
        }
        boolean smallLoop = count <= 4 && last - first == 2 * count;
        int apex = smallLoop ? found[0] : surface.addMean(found, count);
        for (int i = first; i < last; i += 2) {
            if (ends[i] != apex && ends[i + 1] != apex) {
                surface.join(apex, ends[i], ends[i + 1]);
            }
        }
    }
}

package feynkrack.post.crack;

import feynkrack.linalg.Vector3;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Laplacian smoothing of the ridge, which takes out the mesh's grain, and its clipping at the crack's tip. */
final class Smoothing {
    private static final int PASSES = 4;

    private Smoothing() {}

    /**
     * Averages each point with its neighbours. Crossings only slide along their edges, and so stay in the body. The flanks
     * of a wide band give only its mean direction, so there the normals are turned part of the way to the pieces'.
     */
    static void smooth(RidgeSurface surface, RidgeCrossings crossings, BandShape shape) {
        double[] rows = surface.rows();
        double[] sums = new double[rows.length];
        int[] counts = new int[surface.pointCount()];
        for (int pass = 0; pass < PASSES; pass++) {
            if (shape.wide() && pass < PASSES / 2) {
                turnNormalsToPieces(surface);
            }
            System.arraycopy(rows, 0, sums, 0, rows.length);
            Arrays.fill(counts, 1);
            for (int piece = 0; piece < surface.pieceCount(); piece++) {
                gather(surface, piece, sums, counts);
            }
            for (int point = 0; point < counts.length; point++) {
                relax(rows, sums, point, counts[point], pass == 0, crossings);
            }
        }
    }

    private static void turnNormalsToPieces(RidgeSurface surface) {
        Vector3[] sums = new Vector3[surface.pointCount()];
        Arrays.fill(sums, Vector3.ZERO);
        int last = surface.dimension() - 1;
        for (int piece = 0; piece < surface.pieceCount(); piece++) {
            Vector3 origin = surface.vector(surface.corner(piece, 0), RidgeSurface.POSITION);
            Vector3 side = surface.vector(surface.corner(piece, 1), RidgeSurface.POSITION)
                    .minus(origin);
            Vector3 other = surface.vector(surface.corner(piece, last), RidgeSurface.POSITION)
                    .minus(origin);
            for (int c = 0; c <= last; c++) {
                int point = surface.corner(piece, c);
                Vector3 normal = surface.vector(point, RidgeSurface.NORMAL);
                Vector3 area = side.cross(last == 2 ? other : normal.cross(side).unit());
                sums[point] = sums[point].plus(Math.signum(area.dot(normal)), area);
            }
        }
        for (int point = 0; point < sums.length; point++) {
            Vector3 normal = surface.vector(point, RidgeSurface.NORMAL).unit();
            surface.set(point, RidgeSurface.NORMAL, normal.toward(sums[point].unit(), 0.5));
        }
    }

    private static void gather(RidgeSurface surface, int piece, double[] sums, int[] counts) {
        int corners = surface.dimension();
        for (int i = 0; i < corners; i++) {
            int point = surface.corner(piece, i);
            for (int j = 1; j < corners; j++) {
                RidgeSurface.mix(surface.rows(), surface.corner(piece, (i + j) % corners), 1, sums, point);
                counts[point]++;
            }
        }
    }

    /** Heights are averaged once only, since more would wear the tip down. */
    private static void relax(
            double[] rows, double[] sums, int point, int count, boolean heights, RidgeCrossings crossings) {
        int row = RidgeSurface.ROW * point;
        for (int k = row; k < row + RidgeSurface.ROW; k++) {
            sums[k] /= count;
        }
        int first = heights ? RidgeSurface.HEIGHT : RidgeSurface.NORMAL;
        System.arraycopy(sums, row + first, rows, row + first, RidgeSurface.ROW - first);
        if (point < crossings.count()) {
            crossings.slide(point, sums);
        } else {
            System.arraycopy(sums, row + RidgeSurface.POSITION, rows, row + RidgeSurface.POSITION, 3);
        }
    }

    /** Keeps what lies above {@link RidgeRegion#CRACKED}, cutting through the pieces so that the tip moves smoothly. */
    static void trim(RidgeSurface surface) {
        int corners = surface.dimension();
        int[] pieces = surface.takePieces();
        Map<Long, Integer> cuts = new HashMap<>();
        int[] kept = new int[4];
        for (int first = 0; first < pieces.length; first += corners) {
            int count = 0;
            for (int c = 0; c < corners; c++) {
                int from = pieces[first + c];
                int to = pieces[first + (c + 1) % corners];
                if (high(surface, from)) {
                    kept[count++] = from;
                }
                if (high(surface, from) != high(surface, to) && (corners == 3 || c == 0)) {
                    kept[count++] = cut(surface, cuts, Math.min(from, to), Math.max(from, to));
                }
            }
            if (count >= corners) {
                surface.join(kept);
            }
            if (count == 4) {
                surface.join(kept[0], kept[2], kept[3]);
            }
        }
    }

    private static boolean high(RidgeSurface surface, int point) {
        return surface.height(point) > RidgeRegion.CRACKED;
    }

    private static int cut(RidgeSurface surface, Map<Long, Integer> cuts, int from, int to) {
        long key = (long) from << 32 | to;
        Integer point = cuts.get(key);
        if (point == null) {
            double t = (RidgeRegion.CRACKED - surface.height(from)) / (surface.height(to) - surface.height(from));
            point = surface.add();
            RidgeSurface.mix(surface.rows(), from, 1 - t, surface.rows(), point);
            RidgeSurface.mix(surface.rows(), to, t, surface.rows(), point);
            cuts.put(key, point);
        }
        return point;
    }
}

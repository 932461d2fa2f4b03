package feynkrack.crack;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Takes the mesh's grain out of a sheet, and cuts it off at its tip. */
final class Finishing {
    private static final int PASSES = 4;

    private Finishing() {}

    /** Averages each point with its neighbours. Crossings only slide along their edges, and so stay in the body. */
    static void smooth(Sheet sheet, Crossings crossings) {
        int[][] around = neighbours(sheet);
        Sheet.Point[] next = new Sheet.Point[around.length];
        for (int pass = 0; pass < PASSES; pass++) {
            for (int i = 0; i < around.length; i++) {
                next[i] = relaxed(sheet, crossings, i, around[i], pass == 0);
            }
            for (int i = 0; i < around.length; i++) {
                sheet.replace(i, next[i]);
            }
        }
    }

    private static Sheet.Point relaxed(Sheet sheet, Crossings crossings, int index, int[] around, boolean first) {
        Sheet.Point own = sheet.point(index);
        if (around.length == 0) {
            return own;
        }
        Vec centre = Vec.ZERO;
        Vec normal = own.normal();
        Vec jump = own.jump();
        double height = own.height();
        for (int k : around) {
            Sheet.Point other = sheet.point(k);
            double side = own.normal().dot(other.normal()) < 0 ? -1 : 1;
            centre = centre.plus(1.0 / around.length, other.position());
            normal = normal.plus(side, other.normal());
            jump = jump.plus(side, other.jump());
            height += other.height();
        }
        double share = 1.0 / (around.length + 1);
        Vec target = own.position().toward(centre, 0.7);
        return new Sheet.Point(
                index < crossings.count() ? crossings.slide(index, own.position(), target, normal.unit()) : centre,
                first ? share * height : own.height(),
                normal.unit(),
                jump.times(share),
                own.displacement());
    }

    private static int[][] neighbours(Sheet sheet) {
        int[][] around = new int[sheet.pointCount()][];
        Arrays.fill(around, new int[0]);
        for (int piece = 0; piece < sheet.pieceCount(); piece++) {
            for (int i = 0; i < sheet.dimension(); i++) {
                int point = sheet.corner(piece, i);
                for (int j = 1; j < sheet.dimension(); j++) {
                    int other = sheet.corner(piece, (i + j) % sheet.dimension());
                    int count = around[point].length;
                    if (Topology.indexOf(around[point], count, other) < 0) {
                        around[point] = Arrays.copyOf(around[point], count + 1);
                        around[point][count] = other;
                    }
                }
            }
        }
        return around;
    }

    /** Keeps what lies above {@link Band#CRACKED}, cutting through the pieces so that the tip moves smoothly. */
    static void trim(Sheet sheet) {
        int corners = sheet.dimension();
        int[] pieces = sheet.takePieces();
        Map<Long, Integer> cuts = new HashMap<>();
        int[] kept = new int[4];
        for (int first = 0; first < pieces.length; first += corners) {
            int count = 0;
            for (int c = 0; c < corners; c++) {
                int from = pieces[first + c];
                int to = pieces[first + (c + 1) % corners];
                if (high(sheet, from)) {
                    kept[count++] = from;
                }
                if (high(sheet, from) != high(sheet, to) && (corners == 3 || c == 0)) {
                    kept[count++] = cut(sheet, cuts, Math.min(from, to), Math.max(from, to));
                }
            }
            if (count >= corners) {
                sheet.join(kept);
            }
            if (count == 4) {
                sheet.join(kept[0], kept[2], kept[3]);
            }
        }
    }

    private static boolean high(Sheet sheet, int point) {
        return sheet.point(point).height() > Band.CRACKED;
    }

    private static int cut(Sheet sheet, Map<Long, Integer> cuts, int from, int to) {
        long key = (long) from << 32 | to;
        Integer point = cuts.get(key);
        if (point == null) {
            Sheet.Point a = sheet.point(from);
            Sheet.Point b = sheet.point(to);
            point = sheet.add(a.toward(b, (Band.CRACKED - a.height()) / (b.height() - a.height())));
            cuts.put(key, point);
        }
        return point;
    }
}

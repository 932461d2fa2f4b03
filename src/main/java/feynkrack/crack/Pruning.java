package feynkrack.crack;

import java.util.Arrays;

/**
 * Removes specks and spurs. Pieces form a patch as far as they meet in pairs: a whole crack, or a branch of one. A
 * patch goes if it is small and not held on all sides.
 */
final class Pruning {
    private final Sheet sheet;
    private final int corners;
    private final int[] pieces;
    private final boolean[] gone;

    /** The joints (points in 2D, edges in 3D) as runs of this array, which holds the pieces that meet there. */
    private final int[] meeting;

    private final int[] start;
    private int joints;
    private final int[] patch;

    private Pruning(Sheet sheet) {
        this.sheet = sheet;
        corners = sheet.dimension();
        pieces = sheet.takePieces();
        gone = new boolean[pieces.length / corners];
        patch = new int[gone.length];
        meeting = new int[pieces.length];
        start = new int[pieces.length + 1];
        findJoints();
    }

    /** Removes the patches whose length or area is under {@code least}. */
    static void prune(Sheet sheet, double least) {
        Pruning pruning = new Pruning(sheet);
        // The smallest go first, since a patch grows when a spur leaves its side.
        for (double limit = least / 8; limit <= least; limit *= 2) {
            pruning.removeUnder(limit);
        }
        for (int piece = 0; piece < pruning.gone.length; piece++) {
            if (!pruning.gone[piece]) {
                int first = piece * pruning.corners;
                sheet.join(Arrays.copyOfRange(pruning.pieces, first, first + pruning.corners));
            }
        }
    }

    /** Sorts the sides of the pieces by their lower point, by counting, and then by their higher one. */
    private void findJoints() {
        int[] next = new int[sheet.pointCount() + 1];
        for (int side = 0; side < pieces.length; side++) {
            next[Math.min(pieces[side], otherEnd(side)) + 1]++;
        }
        for (int point = 0; point < sheet.pointCount(); point++) {
            next[point + 1] += next[point];
        }
        long[] keys = new long[pieces.length];
        for (int side = 0; side < pieces.length; side++) {
            keys[next[Math.min(pieces[side], otherEnd(side))]++] =
                    (long) Math.max(pieces[side], otherEnd(side)) << 32 | side / corners;
        }
        for (int point = 0, from = 0; point < sheet.pointCount(); from = next[point++]) {
            Arrays.sort(keys, from, next[point]);
            for (int i = from; i < next[point]; i++) {
                if (i == from || keys[i] >> 32 != keys[i - 1] >> 32) {
                    start[joints++] = i;
                }
                meeting[i] = (int) keys[i];
            }
        }
        start[joints] = pieces.length;
    }

    private int otherEnd(int side) {
        return corners == 2 ? pieces[side] : pieces[side - side % 3 + (side + 1) % 3];
    }

    private void removeUnder(double limit) {
        for (int piece = 0; piece < patch.length; piece++) {
            patch[piece] = piece;
        }
        boolean[] loose = new boolean[patch.length];
        for (int joint = 0; joint < joints; joint++) {
            int count = 0;
            int first = -1;
            int last = -1;
            for (int i = start[joint]; i < start[joint + 1]; i++) {
                if (!gone[meeting[i]]) {
                    last = meeting[i];
                    first = count++ == 0 ? last : first;
                }
            }
            if (count == 1) {
                loose[first] = true;
            } else if (count == 2) {
                patch[root(first)] = root(last);
            }
        }
        double[] size = new double[patch.length];
        for (int piece = 0; piece < patch.length; piece++) {
            size[root(piece)] += size(piece);
            loose[root(piece)] |= loose[piece];
        }
        for (int piece = 0; piece < patch.length; piece++) {
            gone[piece] |= loose[root(piece)] && size[root(piece)] < limit;
        }
    }

    private int root(int piece) {
        while (patch[piece] != piece) {
            patch[piece] = patch[patch[piece]];
            piece = patch[piece];
        }
        return piece;
    }

    private double size(int piece) {
        Vec origin = sheet.point(pieces[corners * piece]).position();
        Vec side = sheet.point(pieces[corners * piece + 1]).position().minus(origin);
        return corners == 2
                ? side.length()
                : side.cross(sheet.point(pieces[3 * piece + 2]).position().minus(origin)).length() / 2;
    }
}

package feynkrack.post.crack;

import java.util.Arrays;

/**
 * The joints, where the pieces of a crack meet or end: at points in 2D, along edges in 3D. A side of a piece is named by the index
 * of its first point in the array of pieces.
 */
final class PieceAdjacency {
    private final int corners;
    private final int[] pieces;
    private final int[] sides;
    private final int[] start;
    private final int[] jointOf;
    private int count;

    /** Sorts the sides by their lower point, by counting, and then by their higher one. */
    PieceAdjacency(int corners, int[] pieces, int pointCount) {
        this.corners = corners;
        this.pieces = pieces;
        sides = new int[pieces.length];
        start = new int[pieces.length + 1];
        jointOf = new int[pieces.length];
        int[] next = new int[pointCount + 1];
        for (int side = 0; side < pieces.length; side++) {
            next[Math.min(from(side), to(side)) + 1]++;
        }
        for (int point = 0; point < pointCount; point++) {
            next[point + 1] += next[point];
        }
        long[] keys = new long[pieces.length];
        for (int side = 0; side < pieces.length; side++) {
            keys[next[Math.min(from(side), to(side))]++] = (long) Math.max(from(side), to(side)) << 32 | side;
        }
        for (int point = 0, first = 0; point < pointCount; first = next[point++]) {
            Arrays.sort(keys, first, next[point]);
            for (int i = first; i < next[point]; i++) {
                if (i == first || keys[i] >> 32 != keys[i - 1] >> 32) {
                    start[count++] = i;
                }
                sides[i] = (int) keys[i];
                jointOf[sides[i]] = count - 1;
            }
        }
        start[count] = pieces.length;
    }

    int count() {
        return count;
    }

    /** How many sides meet in a joint. */
    int size(int joint) {
        return start[joint + 1] - start[joint];
    }

    int side(int joint, int k) {
        return sides[start[joint] + k];
    }

    /** The joint of a side. */
    int of(int side) {
        return jointOf[side];
    }

    int piece(int side) {
        return side / corners;
    }

    int from(int side) {
        return pieces[side];
    }

    /** In 2D, the same point as {@link #from}. */
    int to(int side) {
        return corners == 2 ? pieces[side] : pieces[side - side % 3 + (side + 1) % 3];
    }

    /** Turns pieces over so that those that meet in pairs run the same way. This adjacency is stale afterwards. */
    void orient() {
        int[] turn = new int[pieces.length / corners];
        int[] waiting = new int[turn.length];
        for (int seed = 0; seed < turn.length; seed++) {
            int left = 0;
            if (turn[seed] == 0) {
                turn[seed] = 1;
                waiting[left++] = seed;
            }
            while (left > 0) {
                int piece = waiting[--left];
                for (int side = piece * corners; side < (piece + 1) * corners; side++) {
                    int joint = of(side);
                    int other = size(joint) == 2 ? side(joint, 0) + side(joint, 1) - side : -1;
                    if (other >= 0 && turn[piece(other)] == 0) {
                        turn[piece(other)] = forward(side) == forward(other) ? -turn[piece] : turn[piece];
                        waiting[left++] = piece(other);
                    }
                }
            }
        }
        for (int piece = 0; piece < turn.length; piece++) {
            if (turn[piece] < 0) {
                int first = pieces[piece * corners];
                pieces[piece * corners] = pieces[piece * corners + 1];
                pieces[piece * corners + 1] = first;
            }
        }
    }

    private boolean forward(int side) {
        return corners == 2 ? side % 2 == 0 : from(side) < to(side);
    }
}

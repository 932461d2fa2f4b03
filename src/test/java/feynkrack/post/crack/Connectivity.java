package feynkrack.post.crack;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * How the pieces of a crack hang together.
 *
 * @param branchings the points (2D) or edges (3D) at which more than two pieces meet
 * @param euler the Euler characteristic: 1 for each part without a loop or a hole
 */
record Connectivity(int parts, int branchings, int euler) {
    static final Connectivity ONE_SHEET = new Connectivity(1, 0, 1);

    static Connectivity of(Crack crack) {
        int corners = crack.dimension();
        int[] pieces = crack.pieces();
        int[] part = IntStream.range(0, crack.pointCount()).toArray();
        Map<Long, Integer> joints = new HashMap<>();
        for (int i = 0; i < pieces.length; i++) {
            int next = pieces[i - i % corners + (i + 1) % corners];
            part[root(part, pieces[i])] = root(part, next);
            long edge = (long) Math.min(pieces[i], next) << 32 | Math.max(pieces[i], next);
            joints.merge(corners == 2 ? pieces[i] : edge, 1, Integer::sum);
        }
        return new Connectivity(
                (int) IntStream.range(0, part.length).filter(i -> part[i] == i).count(),
                (int) joints.values().stream().filter(count -> count > 2).count(),
                crack.pointCount() + (corners == 2 ? -crack.pieceCount() : crack.pieceCount() - joints.size()));
    }

    private static int root(int[] part, int point) {
        while (part[point] != point) {
            part[point] = part[part[point]];
            point = part[point];
        }
        return point;
    }
}

package feynkrack.post.crack;

import feynkrack.linalg.Vector3;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Makes the front of a surface a single sheet. A blunt front forks here and there into fins that are not patches of
 * their own. Each such fork is undone by peeling triangles off from the nearest free edge, which opens no hole.
 */
final class FrontTrimming {
    private final RidgeSurface sheet;
    private final RidgeCrossings crossings;
    private final PieceAdjacency joints;
    private final boolean[] gone;
    private final double reach;

    private record Path(int piece, int before) {}

    private FrontTrimming(
            RidgeSurface sheet, RidgeCrossings crossings, PieceAdjacency joints, boolean[] gone, double reach) {
        this.sheet = sheet;
        this.crossings = crossings;
        this.joints = joints;
        this.gone = gone;
        this.reach = reach;
    }

    /** Marks triangles as gone until no fork is left that lay within {@code reach} of the front. */
    static void peel(
            RidgeSurface sheet, RidgeCrossings crossings, PieceAdjacency joints, boolean[] gone, double reach) {
        FrontTrimming fins = new FrontTrimming(sheet, crossings, joints, gone, reach);
        List<Integer> forks = new ArrayList<>();
        for (int joint = 0; joint < joints.count(); joint++) {
            if (joints.size(joint) > 2
                    && fins.left(joint) > 2
                    && !fins.wayOut(joint).isEmpty()) {
                forks.add(joint);
            }
        }
        // The shortest way goes first, so that one fin is followed to its end.
        for (int most = 1; most <= 64 && !forks.isEmpty(); ) {
            boolean peeled = false;
            for (int joint : forks) {
                List<Integer> way = fins.left(joint) > 2 ? fins.wayOut(joint) : List.of();
                if (!way.isEmpty() && way.size() <= most) {
                    for (int piece : way) {
                        gone[piece] = true;
                    }
                    peeled = true;
                    most = 1;
                }
            }
            most = peeled ? 1 : 2 * most;
        }
    }

    private int left(int joint) {
        int count = 0;
        for (int k = 0; k < joints.size(joint); k++) {
            count += gone[joints.piece(joints.side(joint, k))] ? 0 : 1;
        }
        return count;
    }

    /** The fewest triangles that lead from a fork to the front; none if it is out of reach. */
    private List<Integer> wayOut(int fork) {
        Vector3 start = sheet.vector(joints.from(joints.side(fork, 0)), RidgeSurface.POSITION);
        List<Path> paths = new ArrayList<>();
        Set<Integer> seen = new HashSet<>();
        enter(fork, -1, paths, seen);
        for (int at = 0; at < paths.size(); at++) {
            for (int side = 3 * paths.get(at).piece(), k = 0; k < 3; side++, k++) {
                int left = left(joints.of(side));
                if (left == 1 && !crossings.onBoundary(joints.from(side), joints.to(side))) {
                    List<Integer> way = new ArrayList<>();
                    for (int back = at; back >= 0; back = paths.get(back).before()) {
                        way.add(paths.get(back).piece());
                    }
                    return way;
                }
                if (left == 2
                        && sheet.vector(joints.from(side), RidgeSurface.POSITION)
                                        .minus(start)
                                        .length()
                                < reach) {
                    enter(joints.of(side), at, paths, seen);
                }
            }
        }
        return List.of();
    }

    private void enter(int joint, int before, List<Path> paths, Set<Integer> seen) {
        for (int k = 0; k < joints.size(joint); k++) {
            int piece = joints.piece(joints.side(joint, k));
            if (!gone[piece] && seen.add(piece)) {
                paths.add(new Path(piece, before));
            }
        }
    }
}

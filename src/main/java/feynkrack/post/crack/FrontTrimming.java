package feynkrack.post.crack;

import feynkrack.linalg.Vector3;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Makes the front of a surface a single sheet. A blunt front forks here and there into flaps that are not patches of
 * their own. Each such fork is undone by peeling triangles off from the nearest free edge, which opens no hole.
 */
final class FrontTrimming {
    private final RidgeSurface surface;
    private final RidgeCrossings crossings;
    private final PieceAdjacency adjacency;
    private final boolean[] removed;
    private final double reach;

    private record Visit(int piece, int before) {}

    private FrontTrimming(
            RidgeSurface surface, RidgeCrossings crossings, PieceAdjacency adjacency, boolean[] removed, double reach) {
        this.surface = surface;
        this.crossings = crossings;
        this.adjacency = adjacency;
        this.removed = removed;
        this.reach = reach;
    }

    /** Removes triangles until no fork is left that lay within {@code reach} of the front. */
    static void trimForks(
            RidgeSurface surface, RidgeCrossings crossings, PieceAdjacency adjacency, boolean[] removed, double reach) {
        FrontTrimming trimming = new FrontTrimming(surface, crossings, adjacency, removed, reach);
        List<Integer> forks = new ArrayList<>();
        for (int joint = 0; joint < adjacency.count(); joint++) {
            if (adjacency.size(joint) > 2
                    && trimming.remaining(joint) > 2
                    && !trimming.pathToFront(joint).isEmpty()) {
                forks.add(joint);
            }
        }
        // The shortest path goes first, so that one flap is followed to its end.
        for (int most = 1; most <= 64 && !forks.isEmpty(); ) {
            boolean peeled = false;
            for (int joint : forks) {
                List<Integer> path = trimming.remaining(joint) > 2 ? trimming.pathToFront(joint) : List.of();
                if (!path.isEmpty() && path.size() <= most) {
                    for (int piece : path) {
                        removed[piece] = true;
                    }
                    peeled = true;
                    most = 1;
                }
            }
            most = peeled ? 1 : 2 * most;
        }
    }

    private int remaining(int joint) {
        int count = 0;
        for (int k = 0; k < adjacency.size(joint); k++) {
            count += removed[adjacency.piece(adjacency.side(joint, k))] ? 0 : 1;
        }
        return count;
    }

    /** The fewest triangles that lead from a fork to the front; none if it is out of reach. */
    private List<Integer> pathToFront(int fork) {
        Vector3 start = surface.vector(adjacency.from(adjacency.side(fork, 0)), RidgeSurface.POSITION);
        List<Visit> visits = new ArrayList<>();
        Set<Integer> seen = new HashSet<>();
        enter(fork, -1, visits, seen);
        for (int at = 0; at < visits.size(); at++) {
            for (int side = 3 * visits.get(at).piece(), k = 0; k < 3; side++, k++) {
                int remaining = remaining(adjacency.of(side));
                if (remaining == 1 && !crossings.onBoundary(adjacency.from(side), adjacency.to(side))) {
                    List<Integer> path = new ArrayList<>();
                    for (int back = at; back >= 0; back = visits.get(back).before()) {
                        path.add(visits.get(back).piece());
                    }
                    return path;
                }
                if (remaining == 2
                        && surface.vector(adjacency.from(side), RidgeSurface.POSITION)
                                        .minus(start)
                                        .length()
                                < reach) {
                    enter(adjacency.of(side), at, visits, seen);
                }
            }
        }
        return List.of();
    }

    private void enter(int joint, int before, List<Visit> visits, Set<Integer> seen) {
        for (int k = 0; k < adjacency.size(joint); k++) {
            int piece = adjacency.piece(adjacency.side(joint, k));
            if (!removed[piece] && seen.add(piece)) {
                visits.add(new Visit(piece, before));
            }
        }
    }
}

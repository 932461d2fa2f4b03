package feynkrack.post.crack;

import feynkrack.linalg.Vector3;
import java.util.Arrays;

/**
 * Removes small islands and spurs. Pieces form a patch as far as they meet in pairs: a whole crack, or a branch of one. A
 * small patch stays only if it links others, or cuts right through the body.
 */
final class Pruning {
    /** What a patch may border on: sound material, the body's boundary, other patches. */
    private static final int TIP = 1;

    private static final int BOUNDARY = 2;
    private static final int FORK = 4;

    private final RidgeCrossings crossings;
    private final PieceAdjacency adjacency;
    private final boolean[] removed;
    private final double[] sizes;
    private final int[] patch;

    private Pruning(RidgeSurface surface, int[] pieces, RidgeCrossings crossings) {
        this.crossings = crossings;
        int corners = surface.dimension();
        adjacency = new PieceAdjacency(corners, pieces, surface.pointCount());
        sizes = new double[pieces.length / corners];
        removed = new boolean[sizes.length];
        patch = new int[sizes.length];
        for (int piece = 0; piece < sizes.length; piece++) {
            Vector3 origin = surface.vector(pieces[corners * piece], RidgeSurface.POSITION);
            Vector3 side = surface.vector(pieces[corners * piece + 1], RidgeSurface.POSITION)
                    .minus(origin);
            Vector3 last = surface.vector(pieces[corners * piece + corners - 1], RidgeSurface.POSITION);
            sizes[piece] = corners == 2
                    ? side.length()
                    : side.cross(last.minus(origin)).length() / 2;
        }
    }

    /** A patch is small if its length is under {@code width}, or its area under the square of that. */
    static void prune(RidgeSurface surface, RidgeCrossings crossings, double width) {
        int[] pieces = surface.takePieces();
        Pruning pruning = new Pruning(surface, pieces, crossings);
        if (surface.dimension() == 3) {
            FrontTrimming.trimForks(surface, crossings, pruning.adjacency, pruning.removed, width);
        }
        double least = surface.dimension() == 2 ? width : width * width;
        // The smallest go first, since a patch grows when a spur leaves its side.
        double limit = least / 4;
        for (double smallest = 0; smallest < least; limit = Math.min(least, 2 * limit)) {
            smallest = pruning.removeUnder(limit);
        }
        for (int piece = 0; piece < pruning.removed.length; piece++) {
            if (!pruning.removed[piece]) {
                surface.join(
                        Arrays.copyOfRange(pieces, piece * surface.dimension(), (piece + 1) * surface.dimension()));
            }
        }
    }

    /** Returns the size of the smallest patch that was open to removal, whether or not it went. */
    private double removeUnder(double limit) {
        for (int piece = 0; piece < patch.length; piece++) {
            patch[piece] = piece;
        }
        int[] borders = new int[patch.length];
        for (int joint = 0; joint < adjacency.count(); joint++) {
            visit(joint, borders);
        }
        double[] total = new double[patch.length];
        for (int piece = 0; piece < patch.length; piece++) {
            total[root(piece)] += sizes[piece];
            borders[root(piece)] |= borders[piece];
        }
        double smallest = Double.POSITIVE_INFINITY;
        for (int piece = 0; piece < patch.length; piece++) {
            int root = root(piece);
            if (!removed[piece] && borders[root] != BOUNDARY && borders[root] != FORK) {
                smallest = Math.min(smallest, total[root]);
                removed[piece] = total[root] < limit;
            }
        }
        return smallest;
    }

    private void visit(int joint, int[] borders) {
        int count = 0;
        int first = -1;
        int last = -1;
        for (int k = 0; k < adjacency.size(joint); k++) {
            int side = adjacency.side(joint, k);
            if (!removed[adjacency.piece(side)]) {
                last = side;
                first = count++ == 0 ? side : first;
            }
        }
        if (count == 1) {
            boolean boundary = crossings.onBoundary(adjacency.from(first), adjacency.to(first));
            borders[adjacency.piece(first)] |= boundary ? BOUNDARY : TIP;
        } else if (count == 2) {
            patch[root(adjacency.piece(first))] = root(adjacency.piece(last));
        } else {
            for (int k = 0; k < adjacency.size(joint); k++) {
                borders[adjacency.piece(adjacency.side(joint, k))] |= FORK;
            }
        }
    }

    private int root(int piece) {
        while (patch[piece] != piece) {
            patch[piece] = patch[patch[piece]];
            piece = patch[piece];
        }
        return piece;
    }
}

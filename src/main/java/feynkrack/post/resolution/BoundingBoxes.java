package feynkrack.post.resolution;

import feynkrack.mesh.Bounds;
import feynkrack.mesh.Mesh;
import feynkrack.text.Figures;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** A few boxes that together hold some cells, one for each cluster of them. */
final class BoundingBoxes {
    private static final int MOST = 4;

    private final Mesh mesh;
    private final List<Bounds> boxes = new ArrayList<>();

    BoundingBoxes(Mesh mesh) {
        this.mesh = mesh;
    }

    /** Adds a cell, and joins it with every box that comes within the reach. */
    void add(int cell, double reach) {
        double[] corners = new double[3 * mesh.cells().types()[cell].corners()];
        for (int k = 0; k < corners.length; k++) {
            corners[k] = mesh.coordinates()[3 * mesh.cells().node(cell, k / 3) + k % 3];
        }
        Bounds box = Bounds.of(corners);
        for (int i = boxes.size() - 1; i >= 0; i--) {
            if (gap(box, boxes.get(i)) <= reach) {
                box = union(box, boxes.remove(i));
                i = boxes.size();
            }
        }
        boxes.add(box);
    }

    /** Such as "where x = 220 to 230, y = 49 to 97". */
    String describe() {
        while (boxes.size() > MOST) {
            Bounds last = boxes.remove(boxes.size() - 1);
            int nearest = 0;
            for (int i = 1; i < boxes.size(); i++) {
                nearest = gap(last, boxes.get(i)) < gap(last, boxes.get(nearest)) ? i : nearest;
            }
            boxes.set(nearest, union(last, boxes.get(nearest)));
        }
        StringJoiner text = new StringJoiner("; and where ", "where ", "");
        for (Bounds box : boxes) {
            int decimals = 1 - (int) Math.floor(Math.log10(box.diagonal()));
            StringJoiner ranges = new StringJoiner(", ");
            for (int axis = 0; axis < 3; axis++) {
                if (box.extent(axis) > 1e-9 * box.diagonal()) {
                    ranges.add("xyz".charAt(axis) + " = " + Figures.bound(box.low()[axis], decimals, RoundingMode.FLOOR)
                            + " to " + Figures.bound(box.high()[axis], decimals, RoundingMode.CEILING));
                }
            }
            text.add(ranges.toString());
        }
        return text.toString();
    }

    private static double gap(Bounds a, Bounds b) {
        double gap = 0;
        for (int axis = 0; axis < 3; axis++) {
            gap = Math.max(gap, Math.max(a.low()[axis] - b.high()[axis], b.low()[axis] - a.high()[axis]));
        }
        return gap;
    }

    private static Bounds union(Bounds a, Bounds b) {
        Bounds union = new Bounds(new double[3], new double[3]);
        for (int axis = 0; axis < 3; axis++) {
            union.low()[axis] = Math.min(a.low()[axis], b.low()[axis]);
            union.high()[axis] = Math.max(a.high()[axis], b.high()[axis]);
        }
        return union;
    }
}

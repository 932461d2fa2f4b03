package feynkrack.post.crack;

import feynkrack.linalg.Vector3;
import feynkrack.mesh.GridBox;
import java.util.HashMap;
import java.util.Map;

/**
 * The direction across a band near each node of a region, from the structure tensor: the sum of {@code g g'} over the
 * gradients g nearby. A wide band wraps round the root of its notch, where its own slope leads along the crack and not
 * away from it. The long flanks next to that outweigh it in the sum.
 */
final class BandOrientation {
    /** The edge of a box over the internal length. Each node takes the sum over its own box and those that touch it. */
    private static final double BOX = 2.5;

    /** The rows of each node's tensor. */
    private final Vector3[][] tensors;

    /** Takes three components of the gradient for each node of the region. */
    BandOrientation(EdgeGraph graph, RidgeRegion region, double[] gradient, double internalLength) {
        GridBox[] boxes = new GridBox[region.size()];
        Map<GridBox, double[]> sums = new HashMap<>();
        for (int index = 0; index < boxes.length; index++) {
            boxes[index] = GridBox.holding(Vector3.at(graph.coordinates(), region.node(index)), BOX * internalLength);
            double[] sum = sums.computeIfAbsent(boxes[index], unused -> new double[9]);
            for (int k = 0; k < 9; k++) {
                sum[k] += region.height(index) * gradient[3 * index + k / 3] * gradient[3 * index + k % 3];
            }
        }
        Map<GridBox, Vector3[]> known = new HashMap<>();
        tensors = new Vector3[boxes.length][];
        for (int index = 0; index < boxes.length; index++) {
            tensors[index] = known.computeIfAbsent(boxes[index], box -> around(box, sums));
        }
    }

    /** The sum's square, which favours its main direction more, scaled to a trace of 1. */
    private static Vector3[] around(GridBox box, Map<GridBox, double[]> sums) {
        double[] total = new double[9];
        for (GridBox near : box.withNeighbours()) {
            double[] sum = sums.get(near);
            for (int k = 0; sum != null && k < 9; k++) {
                total[k] += sum[k];
            }
        }
        Vector3[] rows = {Vector3.at(total, 0), Vector3.at(total, 1), Vector3.at(total, 2)};
        double trace = rows[0].dot(rows[0]) + rows[1].dot(rows[1]) + rows[2].dot(rows[2]);
        Vector3[] square = new Vector3[3];
        for (int i = 0; i < 3; i++) {
            square[i] = times(rows, rows[i]).times(trace > 0 ? 1 / trace : 0);
        }
        return square;
    }

    /** A vector with its part across the band kept, and its part along it shrunk. */
    Vector3 across(int index, Vector3 vector) {
        return times(tensors[index], vector);
    }

    private static Vector3 times(Vector3[] rows, Vector3 vector) {
        return new Vector3(rows[0].dot(vector), rows[1].dot(vector), rows[2].dot(vector));
    }
}

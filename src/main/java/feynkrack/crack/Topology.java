package feynkrack.crack;

import feynkrack.element.CellType;
import feynkrack.element.Shape;
import feynkrack.mesh.Elements;
import feynkrack.mesh.Incidence;
import feynkrack.mesh.Mesh;
import java.util.Arrays;

/**
 * The graph of a mesh's corner nodes and edges, worked out for a node when it is first asked for. Nothing that follows
 * this graph can cross a notch, a flaw or a seam.
 */
final class Topology {
    private final Elements cells;
    private final double[] coordinates;
    private final int[] start;
    private final int[] cellsAt;
    private final int[][] neighbours;
    private final double[][] gradientWeights;
    private final double[][] cellWeights;
    private final int[][][] facets = new int[CellType.values().length][][];

    Topology(Mesh mesh) {
        cells = mesh.cells();
        coordinates = mesh.coordinates();
        Incidence incidence = Incidence.of(mesh);
        start = incidence.start();
        cellsAt = incidence.cells();
        neighbours = new int[mesh.nodeCount()][];
        gradientWeights = new double[mesh.nodeCount()][];
        cellWeights = new double[mesh.nodeCount()][];
    }

    int corners(int cell) {
        return cells.types()[cell].corners();
    }

    int node(int cell, int corner) {
        return cells.node(cell, corner);
    }

    Vec position(int node) {
        return Vec.at(coordinates, node);
    }

    double distance(int node, int other) {
        return position(node).minus(position(other)).length();
    }

    int cellCount(int node) {
        return start[node + 1] - start[node];
    }

    int cell(int node, int k) {
        return cellsAt[start[node] + k];
    }

    /** The corners of each edge of a 2D cell, or in order round each face of a 3D one. */
    @SuppressWarnings("EnumOrdinal")
    int[][] facets(int cell) {
        CellType type = cells.types()[cell];
        if (facets[type.ordinal()] == null) {
            Shape shape = Shape.of(type);
            int[][] corners = new int[shape.facets().length][];
            for (int f = 0; f < corners.length; f++) {
                corners[f] = Arrays.copyOf(shape.facets()[f], shape.facetType(f).corners());
            }
            facets[type.ordinal()] = corners;
        }
        return facets[type.ordinal()];
    }

    int[] neighbours(int node) {
        if (neighbours[node] == null) {
            neighbours[node] = findNeighbours(node);
        }
        return neighbours[node];
    }

    /** The mean of a capped cell field at a node, weighted by the inverse distance to the cells' centres. */
    double mean(int node, double[] field, double cap) {
        if (cellWeights[node] == null) {
            cellWeights[node] = findCellWeights(node);
        }
        double[] weights = cellWeights[node];
        double sum = 0;
        for (int k = 0; k < weights.length; k++) {
            double value = field[cellsAt[start[node] + k]];
            sum += weights[k] * (value < cap ? value : cap);
        }
        return sum;
    }

    /** Three numbers w for each neighbour, so that the least-squares gradient of f is sum w (f_neighbour - f_node). */
    double[] gradientWeights(int node) {
        if (gradientWeights[node] == null) {
            gradientWeights[node] = findGradientWeights(node);
        }
        return gradientWeights[node];
    }

    private int[] findNeighbours(int node) {
        int[] found = new int[4 * cellCount(node)];
        int count = 0;
        for (int k = 0; k < cellCount(node); k++) {
            int cell = cell(node, k);
            // Facets run the same way round, so each edge at the node leaves it in one of them; in 2D it may arrive.
            for (int[] facet : facets(cell)) {
                for (int c = 0; c < facet.length; c++) {
                    if (node(cell, facet[c]) == node) {
                        int other = node(cell, facet[(c + 1) % facet.length]);
                        if (indexOf(found, count, other) < 0) {
                            found[count++] = other;
                        }
                    }
                }
            }
        }
        return Arrays.copyOf(found, count);
    }

    static int indexOf(int[] values, int count, int value) {
        for (int i = 0; i < count; i++) {
            if (values[i] == value) {
                return i;
            }
        }
        return -1;
    }

    private double[] findCellWeights(int node) {
        double[] weights = new double[cellCount(node)];
        double sum = 0;
        for (int k = 0; k < weights.length; k++) {
            int cell = cell(node, k);
            Vec offset = Vec.ZERO;
            for (int corner = 0; corner < corners(cell); corner++) {
                offset = offset.plus(position(node(cell, corner)).minus(position(node)));
            }
            weights[k] = corners(cell) / offset.length();
            sum += weights[k];
        }
        for (int k = 0; k < weights.length; k++) {
            weights[k] /= sum;
        }
        return weights;
    }

    private double[] findGradientWeights(int node) {
        int[] around = neighbours(node);
        // The rows of sum e e' over the unit edges e. The small diagonal stands in for a flat mesh's third direction.
        Vec a = Vec.X.times(1e-6);
        Vec b = Vec.Y.times(1e-6);
        Vec c = Vec.Z.times(1e-6);
        for (int other : around) {
            Vec e = position(other).minus(position(node)).unit();
            a = a.plus(e.x(), e);
            b = b.plus(e.y(), e);
            c = c.plus(e.z(), e);
        }
        double determinant = a.dot(b.cross(c));
        double[] weights = new double[3 * around.length];
        for (int k = 0; k < around.length; k++) {
            Vec e = position(around[k]).minus(position(node));
            new Vec(b.cross(c).dot(e), c.cross(a).dot(e), a.cross(b).dot(e))
                    .times(1 / (determinant * e.dot(e)))
                    .store(weights, k);
        }
        return weights;
    }
}

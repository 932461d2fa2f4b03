package feynkrack.mesh;

import feynkrack.mesh.element.CellType;
import feynkrack.mesh.element.Shape;

/** Edges of 2D cells or faces of 3D cells, each as a cell and its index in {@link Shape#facets}. */
public record Facets(int[] cell, int[] facet) {
    /** The facets that belong to one cell only, in the order of the cells. Both faces of a seam are among them. */
    public static Facets boundary(Mesh mesh) {
        return boundary(Adjacency.of(mesh));
    }

    public static Facets boundary(Adjacency adjacency) {
        int[] neighbour = adjacency.neighbour();
        int[] start = adjacency.start();
        int count = 0;
        for (int other : neighbour) {
            count += other >>> 31;
        }
        int[] cell = new int[count];
        int[] facet = new int[count];
        for (int at = 0, c = 0, i = 0; i < count; at++) {
            if (neighbour[at] < 0) {
                while (start[c + 1] <= at) {
                    c++;
                }
                cell[i] = c;
                facet[i++] = at - start[c];
            }
        }
        return new Facets(cell, facet);
    }

    public int count() {
        return cell.length;
    }

    public CellType type(Mesh mesh, int i) {
        return Shape.of(mesh.cells().types()[cell[i]]).facetType(facet[i]);
    }

    /** A facet's nodes in the mesh, in the order of its type. */
    public int[] nodes(Mesh mesh, int i) {
        int[] nodes = Shape.of(mesh.cells().types()[cell[i]]).facets()[facet[i]].clone();
        for (int k = 0; k < nodes.length; k++) {
            nodes[k] = mesh.cells().node(cell[i], nodes[k]);
        }
        return nodes;
    }
}

package feynkrack.mesh;

import feynkrack.linalg.IntList;
import feynkrack.mesh.element.CellType;
import feynkrack.mesh.element.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Makes the groups of each dimension that some selected nodes span. */
final class GroupBuilder {
    private final Mesh mesh;
    private final String name;
    private final int[] nodes;
    private final BitSet selected = new BitSet();

    /** Distinct elements, by their sorted nodes. */
    private static final class Members {
        private final Set<List<Integer>> seen = new HashSet<>();
        private final List<CellType> types = new ArrayList<>();
        private final List<int[]> nodes = new ArrayList<>();

        void add(CellType type, int[] element) {
            types.add(type);
            nodes.add(element);
        }

        void addOnce(CellType type, int[] element) {
            if (seen.add(Arrays.stream(element).sorted().boxed().toList())) {
                add(type, element);
            }
        }
    }

    GroupBuilder(Mesh mesh, String name, int[] nodes) {
        this.mesh = mesh;
        this.name = name;
        this.nodes = nodes;
        Arrays.stream(nodes).forEach(selected::set);
    }

    Group points() {
        Members members = new Members();
        for (int node : nodes) {
            members.add(CellType.POINT1, new int[] {node});
        }
        return group(0, Group.SELECTED, members);
    }

    Group cells(int[] cells) {
        Members members = new Members();
        for (int cell : cells) {
            members.add(mesh.cells().types()[cell], nodesOf(mesh.cells(), cell));
        }
        return group(mesh.dimension(), Group.SELECTED, members, cells);
    }

    /** The curves and faces of other groups, as far as they are selected. */
    List<Group> elementsOf(List<Group> groups) {
        List<Group> kept = new ArrayList<>();
        for (Group group : groups) {
            Members members = new Members();
            for (int e = 0; group.dimension() > 0 && e < group.elements().count(); e++) {
                keep(group.elements().types()[e], nodesOf(group.elements(), e), members);
            }
            kept.add(group(group.dimension(), Group.SELECTED, members));
        }
        return kept;
    }

    /** The selected facets of some cells: those on the boundary, and if asked for, those between two cells. */
    List<Group> facets(int[] cells, Adjacency adjacency, boolean inside) {
        Members outer = new Members();
        Members inner = new Members();
        for (int cell : touching(cells)) {
            Shape shape = Shape.of(mesh.cells().types()[cell]);
            for (int f = 0; f < shape.facets().length; f++) {
                boolean onBoundary = adjacency.across(cell, f) < 0;
                if (onBoundary || inside) {
                    keep(shape.facetType(f), inCell(cell, shape.facets()[f]), onBoundary ? outer : inner);
                }
            }
        }
        return List.of(
                group(mesh.dimension() - 1, Group.SELECTED, outer),
                group(mesh.dimension() - 1, outer.types.isEmpty() ? Group.SELECTED : Group.SELECTED_INSIDE, inner));
    }

    Group edges(int[] cells) {
        Members members = new Members();
        for (int cell : touching(cells)) {
            CellType type = mesh.cells().types()[cell];
            int[][] edges = Shape.of(type).edges();
            for (int k = 0; k < edges.length; k++) {
                int[] edge = type.order() == 1 ? edges[k] : new int[] {edges[k][0], edges[k][1], type.corners() + k};
                keep(type.order() == 1 ? CellType.LINE2 : CellType.LINE3, inCell(cell, edge), members);
            }
        }
        return group(1, Group.SELECTED, members);
    }

    private int[] touching(int[] cells) {
        Elements all = mesh.cells();
        IntList touching = new IntList();
        for (int cell : cells) {
            boolean touches = false;
            for (int k = all.start()[cell]; k < all.start()[cell + 1]; k++) {
                touches |= selected.get(all.nodes()[k]);
            }
            if (touches) {
                touching.add(cell);
            }
        }
        return touching.toArray();
    }

    private void keep(CellType type, int[] element, Members members) {
        for (int node : element) {
            if (!selected.get(node)) {
                return;
            }
        }
        members.addOnce(type, element);
    }

    private int[] inCell(int cell, int[] locals) {
        int[] found = new int[locals.length];
        Arrays.setAll(found, k -> mesh.cells().node(cell, locals[k]));
        return found;
    }

    private static int[] nodesOf(Elements elements, int e) {
        return Arrays.copyOfRange(elements.nodes(), elements.start()[e], elements.start()[e + 1]);
    }

    private Group group(int dimension, int tag, Members members, int... cells) {
        int count = members.types.size();
        int[] start = new int[count + 1];
        long[] tags = new long[count];
        IntList all = new IntList();
        BitSet distinct = new BitSet();
        for (int e = 0; e < count; e++) {
            for (int node : members.nodes.get(e)) {
                all.add(node);
                distinct.set(node);
            }
            start[e + 1] = all.size();
            tags[e] = e + 1L;
        }
        Elements elements = new Elements(members.types.toArray(new CellType[0]), start, all.toArray(), tags);
        return new Group(
                dimension, tag, name, elements, cells, distinct.stream().toArray(), 0);
    }
}

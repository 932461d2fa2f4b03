package feynkrack.mesh;

import feynkrack.linalg.Vector3;
import feynkrack.mesh.element.Shape;
import feynkrack.spec.ExistingCrack;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/**
 * The cells that stand for an existing crack. A group of cells is taken as it is. A curve in 2D or a surface in 3D takes
 * the cells at its nodes, since any intact one would tie the two faces together, but not those at its tips alone.
 */
public final class CrackedCells {
    private CrackedCells() {}

    /** Ascending. */
    public static int[] of(Mesh mesh, ExistingCrack crack, List<Mirror> mirrors) {
        BitSet cracked = new BitSet();
        List<Group> groups = Groups.crack(mesh, crack.group(), crack.origin().place());
        for (Group group : groups) {
            if (group.dimension() < mesh.dimension() - 1) {
                throw crack.origin()
                        .error(Groups.lacksFacets(mesh, group, "a crack") + ", or name a group of cells."
                                + Groups.ambiguity(
                                                mesh,
                                                crack.group(),
                                                crack.origin().place())
                                        .map(text -> " " + text)
                                        .orElse(""));
            }
            Arrays.stream(group.cells()).forEach(cracked::set);
        }
        if (cracked.isEmpty()) {
            cracked.or(along(mesh, groups, mirrors));
        }
        if (cracked.isEmpty()) {
            throw crack.origin()
                    .error("the crack \"" + crack.group() + "\" has no node between its tips, so it"
                            + " cannot open. Refine the mesh along it.");
        }
        return cracked.stream().toArray();
    }

    /** The cells at the nodes of some groups of facets, other than their tips. */
    private static BitSet along(Mesh mesh, List<Group> groups, List<Mirror> mirrors) {
        BitSet tips = tips(mesh, groups, mirrors);
        Incidence incidence = Incidence.of(mesh);
        BitSet cells = new BitSet();
        for (int node : Groups.nodes(groups)) {
            for (int k = incidence.start()[node];
                    !tips.get(node) && k < incidence.start()[node + 1];
                    k++) {
                cells.set(incidence.cells()[k]);
            }
        }
        return cells;
    }

    /** The nodes on the rim of a crack, less its mouths on the body's boundary and where it runs on into its image. */
    private static BitSet tips(Mesh mesh, List<Group> groups, List<Mirror> mirrors) {
        Map<List<Integer>, List<int[]>> facesAtSide = new HashMap<>();
        for (Group group : groups) {
            Elements faces = group.elements();
            for (int e = 0; e < faces.count(); e++) {
                int[] nodes = Arrays.copyOfRange(faces.nodes(), faces.start()[e], faces.start()[e + 1]);
                int[][] sides = faces.types()[e].dimension() == 1
                        ? new int[][] {{0}, {1}}
                        : Shape.of(faces.types()[e]).facets();
                for (int[] side : sides) {
                    List<Integer> key = Arrays.stream(side)
                            .map(local -> nodes[local])
                            .sorted()
                            .boxed()
                            .toList();
                    facesAtSide
                            .computeIfAbsent(key, unused -> new ArrayList<>())
                            .add(nodes);
                }
            }
        }
        BitSet outside = outside(mesh, mirrors);
        double tolerance = Mirror.tolerance(mesh);
        BitSet tips = new BitSet();
        facesAtSide.forEach((side, faces) -> {
            boolean tip = faces.size() == 1 && !side.stream().allMatch(outside::get);
            for (Mirror mirror : mirrors) {
                IntPredicate onPlane = node -> mirror.height(Vector3.at(mesh.coordinates(), node)) >= -tolerance;
                tip &= !side.stream().allMatch(onPlane::test)
                        || Arrays.stream(faces.get(0)).allMatch(onPlane);
            }
            if (tip) {
                side.forEach(tips::set);
            }
        });
        return tips;
    }

    /** The nodes on the boundary of the whole body. */
    private static BitSet outside(Mesh mesh, List<Mirror> mirrors) {
        BitSet outside = new BitSet();
        Facets boundary = Mirror.freeBoundary(mesh, Facets.boundary(mesh), mirrors);
        for (int f = 0; f < boundary.count(); f++) {
            for (int node : boundary.nodes(mesh, f)) {
                outside.set(node);
            }
        }
        return outside;
    }
}

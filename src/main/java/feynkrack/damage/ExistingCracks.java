package feynkrack.damage;

import feynkrack.fem.Body;
import feynkrack.mesh.Elements;
import feynkrack.mesh.Group;
import feynkrack.mesh.Groups;
import feynkrack.mesh.Incidence;
import feynkrack.mesh.Mesh;
import feynkrack.mesh.element.Shape;
import feynkrack.spec.ExistingCrack;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The damage that cells start with. A group of cells is taken as it is. A curve in 2D or a surface in 3D damages the
 * cells at its nodes, since any intact one would tie the two faces together, but not those at its tips alone.
 */
public final class ExistingCracks {
    private ExistingCracks() {}

    public static double[] damage(Body body) {
        Mesh mesh = body.mesh();
        double[] damage = new double[mesh.cellCount()];
        for (ExistingCrack crack : body.spec().cracks()) {
            for (Group group : Groups.find(mesh, crack.group(), crack.origin().place())) {
                if (group.dimension() < mesh.dimension() - 1) {
                    throw crack.origin()
                            .error("\"" + crack.group() + "\" is a Physical " + Groups.kind(group.dimension())
                                    + ", but a crack needs a Physical " + Groups.kind(mesh.dimension() - 1)
                                    + " or a group of cells.");
                }
                int[] cells = group.dimension() == mesh.dimension() ? group.cells() : cellsAlong(group, body);
                if (cells.length == 0) {
                    throw crack.origin()
                            .error("the crack \"" + crack.group() + "\" has no node between its tips, so it"
                                    + " cannot open. Refine the mesh along it.");
                }
                for (int cell : cells) {
                    damage[cell] = Math.max(damage[cell], crack.damage());
                }
            }
        }
        return damage;
    }

    private static int[] cellsAlong(Group group, Body body) {
        boolean[] tip = tips(group.elements(), body);
        Incidence incidence = Incidence.of(body.mesh());
        return Arrays.stream(group.nodes())
                .filter(node -> !tip[node])
                .flatMap(node -> Arrays.stream(
                        incidence.cells(), incidence.start()[node], incidence.start()[node + 1]))
                .toArray();
    }

    /** The nodes on the rim of a crack, less its mouths on the body's boundary. */
    private static boolean[] tips(Elements faces, Body body) {
        boolean[] outside = new boolean[body.mesh().nodeCount()];
        for (int f = 0; f < body.boundary().count(); f++) {
            for (int node : body.boundary().nodes(body.mesh(), f)) {
                outside[node] = true;
            }
        }
        Map<List<Integer>, Integer> uses = new HashMap<>();
        for (int e = 0; e < faces.count(); e++) {
            int[][] sides = faces.types()[e].dimension() == 1
                    ? new int[][] {{0}, {1}}
                    : Shape.of(faces.types()[e]).facets();
            for (int[] side : sides) {
                List<Integer> nodes = new ArrayList<>();
                for (int local : side) {
                    nodes.add(faces.node(e, local));
                }
                nodes.sort(null);
                uses.merge(nodes, 1, Integer::sum);
            }
        }
        boolean[] tip = new boolean[outside.length];
        uses.forEach((nodes, count) -> {
            if (count == 1 && !nodes.stream().allMatch(node -> outside[node])) {
                nodes.forEach(node -> tip[node] = true);
            }
        });
        return tip;
    }
}

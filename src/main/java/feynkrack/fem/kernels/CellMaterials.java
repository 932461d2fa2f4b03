package feynkrack.fem.kernels;

import feynkrack.material.Elasticity;
import feynkrack.mesh.Group;
import feynkrack.mesh.Groups;
import feynkrack.mesh.Mesh;
import feynkrack.spec.Case;
import feynkrack.spec.Material;
import java.util.Arrays;
import java.util.List;

/** Which of the case's materials each cell has. */
public final class CellMaterials {
    final int[] index;
    private final List<Material> list;
    private final Elasticity[] elasticities;

    public CellMaterials(Case spec, Mesh mesh) {
        list = spec.materials();
        elasticities = new Elasticity[list.size()];
        for (int m = 0; m < elasticities.length; m++) {
            elasticities[m] = list.get(m).elasticity(spec.model().hypothesis());
        }
        index = new int[mesh.cellCount()];
        boolean grouped = false;
        for (Group group : mesh.groups()) {
            grouped |= group.cells().length > 0;
        }
        if (grouped || list.size() != 1) {
            assign(spec, mesh);
        }
    }

    private void assign(Case spec, Mesh mesh) {
        Arrays.fill(index, -1);
        for (int m = 0; m < list.size(); m++) {
            Material material = list.get(m);
            for (Group group :
                    Groups.cells(mesh, material.group(), material.origin().place())) {
                for (int cell : group.cells()) {
                    if (index[cell] >= 0 && index[cell] != m) {
                        throw material.origin()
                                .error(mesh.describeCell(cell) + " of " + mesh.source()
                                        + " has two materials, \"" + of(cell).group() + "\" and \"" + material.group()
                                        + "\". Give materials to groups that do not overlap.");
                    }
                    index[cell] = m;
                }
            }
        }
        for (Group group : mesh.groups()) {
            for (int cell : group.cells()) {
                if (index[cell] < 0) {
                    throw spec.origin()
                            .error("the group \"" + group.label() + "\" of " + mesh.source()
                                    + " has cells with no material, such as " + mesh.describeCell(cell)
                                    + ". Add a [material] table for \"" + group.label() + "\".");
                }
            }
        }
        for (int cell = 0; cell < index.length; cell++) {
            if (index[cell] < 0) {
                throw spec.origin()
                        .error(mesh.describeCell(cell) + " of " + mesh.source()
                                + " is in no physical group, so it has no material. Put every "
                                + Groups.kind(mesh.dimension()) + " in a Physical " + Groups.kind(mesh.dimension())
                                + " and give that a [material] table.");
            }
        }
    }

    /** The place of a cell's material among the case's. */
    public int index(int cell) {
        return index[cell];
    }

    public Elasticity elasticity(int cell) {
        return elasticities[index[cell]];
    }

    public Material of(int cell) {
        return list.get(index[cell]);
    }
}

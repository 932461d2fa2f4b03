package feynkrack.post.crack;

import feynkrack.mesh.Elements;
import feynkrack.mesh.Mesh;
import feynkrack.solution.Fields;
import feynkrack.spec.Case;
import feynkrack.spec.Model;
import java.util.Arrays;

/**
 * How far the material has parted, from 0 to 1. Under most laws that is its damage. Under one that dissipates a fracture
 * energy whatever its radius r, damage nears 1 long before the band opens, and separation is {@code c / (1 + c)} with
 * {@code c = damage / (1 - damage) r / (E Gf / ft^2)}: the opening of a band of width r over its stress, in units of
 * {@code Gf / ft^2}. That is close to the fraction of its strength that the crack has lost, for any radius and units.
 */
public final class Separation {
    /** Where c is 1, and about half of the strength is left. A crack ends here. */
    public static final double OPENED = 0.5;

    /** For each material, {@code r / (E Gf / ft^2)}; or 0, if its damage is its separation. */
    private final double[] scales;

    /** Takes a case whose radius has been chosen. */
    public Separation(Case spec) {
        Model model = spec.model();
        scales = spec.materials().stream()
                .mapToDouble(material -> !material.damages()
                        ? 0
                        : model.internalLength()
                                / model.damage()
                                        .characteristicLength(material, model.hypothesis())
                                        .orElse(Double.POSITIVE_INFINITY))
                .toArray();
    }

    public boolean isDamage() {
        return Arrays.stream(scales).allMatch(scale -> scale == 0);
    }

    /** One value a cell. */
    public double[] ofCells(Fields fields) {
        double[] values = fields.damage();
        if (isDamage()) {
            return values;
        }
        double[] killing = fields.killing();
        int[] material = fields.material();
        double[] separation = new double[values.length];
        for (int cell = 0; cell < separation.length; cell++) {
            double scale = scales[material[cell]];
            separation[cell] = scale == 0 ? values[cell] : 1 - 1 / (1 + scale * Math.expm1(killing[cell]));
        }
        return separation;
    }

    /** One value a node: the mean over its cells. */
    public double[] ofNodes(Mesh mesh, Fields fields) {
        if (isDamage()) {
            return fields.nodalDamage();
        }
        double[] values = ofCells(fields);
        Elements cells = mesh.cells();
        double[] means = new double[mesh.nodeCount()];
        int[] counts = new int[means.length];
        for (int cell = 0; cell < values.length; cell++) {
            for (int k = cells.start()[cell]; k < cells.start()[cell + 1]; k++) {
                int node = cells.nodes()[k];
                means[node] += (values[cell] - means[node]) / ++counts[node];
            }
        }
        return means;
    }

    /**
     * For each cell, the field whose ridges are cracks: the killing integral, or in its place a logarithm of c that is
     * {@link RidgeRegion#CRACKED} where c is 1.
     */
    double[] heights(Fields fields) {
        double[] killing = fields.killing();
        if (isDamage()) {
            return killing;
        }
        int[] material = fields.material();
        double stretch = Math.expm1(RidgeRegion.CRACKED);
        double[] heights = new double[killing.length];
        for (int cell = 0; cell < heights.length; cell++) {
            double scale = scales[material[cell]];
            heights[cell] = scale == 0 || killing[cell] == 0
                    ? killing[cell]
                    : Math.log1p(stretch * scale * Math.expm1(killing[cell]));
        }
        return heights;
    }
}

package feynkrack.damage.feynkrack;

import feynkrack.fem.Body;
import feynkrack.fem.kernels.CellMaterials;
import feynkrack.material.Elasticity;
import feynkrack.material.KillingIntegral;
import feynkrack.material.SecantLaw;
import feynkrack.material.UnsuitableRadius;
import feynkrack.spec.FeynKrackParameters;
import feynkrack.spec.Material;
import feynkrack.spec.Model;
import feynkrack.text.Figures;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The killing integral of each cell, from the law of its material. */
final class CellLaws {
    private final int cells;
    private final CellMaterials materials;
    private final @Nullable KillingIntegral[] integrals;

    /** All the materials follow one kind of law, so any of them speaks for its mean and its history. */
    private KillingIntegral kind = new SecantLaw(0);

    CellLaws(Body body, FeynKrackParameters parameters) {
        cells = body.cells().count();
        materials = body.materials();
        List<Material> list = body.spec().materials();
        integrals = new KillingIntegral[list.size()];
        for (int m = 0; m < integrals.length; m++) {
            if (list.get(m).damages()) {
                kind = integral(list.get(m), body.spec().model(), parameters);
                integrals[m] = kind;
            }
        }
    }

    private static KillingIntegral integral(Material material, Model model, FeynKrackParameters parameters) {
        Elasticity elasticity = material.elasticity(model.hypothesis());
        double radius = parameters.length().orElseThrow();
        try {
            return parameters.law(material).integral(elasticity, material.strength(), radius, parameters.weighting());
        } catch (UnsuitableRadius e) {
            throw material.origin()
                    .error("in \"" + material.group() + "\" with model.radius = " + Figures.number(radius) + ", "
                            + e.getMessage());
        }
    }

    int cells() {
        return cells;
    }

    /** Of a cell whose material damages. */
    KillingIntegral integral(int cell) {
        return Objects.requireNonNull(integrals[materials.index(cell)]);
    }

    KillingIntegral kind() {
        return kind;
    }
}

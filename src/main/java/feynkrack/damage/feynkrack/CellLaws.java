package feynkrack.damage.feynkrack;

import feynkrack.fem.Body;
import feynkrack.fem.kernels.CellMaterials;
import feynkrack.material.Elasticity;
import feynkrack.material.KillingIntegral;
import feynkrack.material.KillingLaw;
import feynkrack.spec.FeynKrackParameters;
import feynkrack.spec.Material;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The killing integral of each cell, from the law of its material. */
final class CellLaws {
    private final int cells;
    private final CellMaterials materials;
    private final @Nullable KillingIntegral[] integrals;

    /** All the materials follow one kind of law, so they agree in these. */
    private double survivalExponent;

    private boolean killsOnReloading;

    CellLaws(Body body, FeynKrackParameters parameters) {
        cells = body.cells().count();
        materials = body.materials();
        List<Material> list = body.spec().materials();
        integrals = new KillingIntegral[list.size()];
        for (int m = 0; m < integrals.length; m++) {
            Material material = list.get(m);
            if (material.damages()) {
                KillingLaw law = parameters.law(material);
                Elasticity elasticity = material.elasticity(body.spec().model().hypothesis());
                KillingIntegral integral = law.integral(
                        elasticity, material.strength(), parameters.length().orElseThrow());
                integrals[m] = integral;
                survivalExponent =
                        law.equivalentStress(elasticity, material.strength()).survivalExponent();
                killsOnReloading = integral.killsOnReloading();
            }
        }
    }

    int cells() {
        return cells;
    }

    /** Of a cell whose material damages. */
    KillingIntegral integral(int cell) {
        return Objects.requireNonNull(integrals[materials.index(cell)]);
    }

    double survivalExponent() {
        return survivalExponent;
    }

    boolean killsOnReloading() {
        return killsOnReloading;
    }
}

package feynkrack.damage;

import feynkrack.fem.Body;
import feynkrack.mesh.CrackedCells;
import feynkrack.spec.ExistingCrack;

/** The damage that cells start with. */
public final class ExistingCracks {
    private ExistingCracks() {}

    public static double[] damage(Body body) {
        double[] damage = new double[body.mesh().cellCount()];
        for (ExistingCrack crack : body.spec().cracks()) {
            for (int cell : CrackedCells.of(body.mesh(), crack, body.mirrors())) {
                damage[cell] = Math.max(damage[cell], crack.damage());
            }
        }
        return damage;
    }
}

package feynkrack.fem;

import feynkrack.material.CellStrain;
import feynkrack.material.EquivalentStress;
import feynkrack.mesh.Elements;
import feynkrack.solution.Fields;
import java.util.List;

/**
 * The fields of a step, worked out on demand from arrays that nobody changes.
 *
 * @param killed for each cell, {@code -ln(1 - damage)}
 * @param equivalentStresses of each material
 */
public record Snapshot(
        Body body, double[] u, Integrity integrity, double[] killed, List<EquivalentStress> equivalentStresses)
        implements Fields {
    @Override
    public double[] displacement() {
        double[] xyz = new double[3 * body.mesh().nodeCount()];
        for (int node = 0; node < body.mesh().nodeCount(); node++) {
            for (int i = 0; i < body.frame().dimension(); i++) {
                body.frame().addVector(i, body.dofs().displacement(u, node, i), xyz, 3 * node);
            }
        }
        return xyz;
    }

    @Override
    public double[] damage() {
        double[] damage = killing();
        for (int e = 0; e < damage.length; e++) {
            damage[e] = damageOf(damage[e]);
        }
        return damage;
    }

    private static double damageOf(double killed) {
        return killed > 0 ? 1 - Math.exp(-killed) : 0;
    }

    @Override
    public double[] nodalDamage() {
        Elements cells = body.mesh().cells();
        double[] sum = new double[body.mesh().nodeCount()];
        double[] volume = new double[sum.length];
        for (int e = 0; e < killed.length; e++) {
            double v = body.cells().volumes()[e];
            double damaged = v * damageOf(killed[e]);
            for (int k = cells.start()[e]; k < cells.start()[e + 1]; k++) {
                sum[cells.nodes()[k]] += damaged;
                volume[cells.nodes()[k]] += v;
            }
        }
        for (int node = 0; node < sum.length; node++) {
            sum[node] /= volume[node];
        }
        return sum;
    }

    @Override
    public double[] killing() {
        double[] killing = new double[killed.length];
        for (int e = 0; e < killed.length; e++) {
            killing[body.originalCell()[e]] = killed[e];
        }
        return killing;
    }

    @Override
    public double[] stress() {
        return tensors(true);
    }

    @Override
    public double[] strain() {
        return tensors(false);
    }

    private double[] tensors(boolean stress) {
        DamagedCells states = new DamagedCells(body);
        double[] all = new double[6 * killed.length];
        double[] one = new double[6];
        for (int e = 0; e < killed.length; e++) {
            if (stress) {
                states.stress(e, u, integrity, one);
            } else {
                states.strain(e, u, one);
            }
            body.frame().putTensor(one, all, 6 * body.originalCell()[e]);
        }
        return all;
    }

    @Override
    public double[] equivalentStress() {
        double[] stress = new double[killed.length];
        CellStrain strain = new CellStrain();
        for (int e = 0; e < stress.length; e++) {
            EquivalentStress equivalent =
                    equivalentStresses.get(body.materials().index(e));
            body.kernel().strain(e, u, strain);
            double weakening = killed[e] > 0 ? Math.exp(-equivalent.survivalExponent() * killed[e]) : 1;
            stress[body.originalCell()[e]] = weakening * equivalent.effective(strain, 0);
        }
        return stress;
    }

    @Override
    public int[] material() {
        int[] material = new int[killed.length];
        for (int e = 0; e < material.length; e++) {
            material[body.originalCell()[e]] = body.materials().index(e);
        }
        return material;
    }
}

package feynkrack.damage.feynkrack;

import feynkrack.damage.DamageModel;
import feynkrack.damage.DamagePlan;
import feynkrack.damage.ProcessZone;
import feynkrack.damage.nonlocal.Averaging;
import feynkrack.damage.nonlocal.Neighbourhoods;
import feynkrack.fem.Body;
import feynkrack.material.Elasticity;
import feynkrack.material.EquivalentStress;
import feynkrack.material.TensileEnergy;
import feynkrack.parallel.Workers;
import feynkrack.spec.FeynKrackParameters;
import feynkrack.spec.Material;
import feynkrack.text.Figures;
import java.util.ArrayList;
import java.util.List;

/** The FeynKrack model checked against a body. */
public record FeynKrackPlan(
        Body body, FeynKrackParameters parameters, Neighbourhoods neighbourhoods, long bytes, Workers workers)
        implements DamagePlan {
    /** The most cells within the radius of one cell. */
    private static final int MOST_NEIGHBOURS = 20_000;

    /** Only cells that damage store their neighbours, at 8 bytes each; the estimate takes them to be a tenth of all. */
    public static FeynKrackPlan of(Body body, FeynKrackParameters parameters, Workers workers) {
        double radius = body.spec().model().internalLength();
        Neighbourhoods neighbourhoods = new Neighbourhoods(body, radius, parameters.weighting());
        Neighbourhoods.Census census = neighbourhoods.census();
        if (census.largest() > MOST_NEIGHBOURS) {
            throw body.spec()
                    .model()
                    .origin()
                    .error("model.radius = " + Figures.number(radius) + " gives a cell " + census.largest()
                            + " neighbours, and the limit is " + MOST_NEIGHBOURS + " (all pairs would take "
                            + Figures.number(Math.ceil(census.pairs() * 8e-9))
                            + " GB). Are the units mixed? Give it in the"
                            + " mesh's unit of length; cells of a half to a third of the radius are fine enough.");
        }
        long bytes = (long) (0.8 * census.pairs()) + 220L * body.cells().count();
        return new FeynKrackPlan(body, parameters, neighbourhoods, bytes, workers);
    }

    @Override
    public List<EquivalentStress> equivalentStresses() {
        List<EquivalentStress> stresses = new ArrayList<>();
        for (Material material : body.spec().materials()) {
            Elasticity elasticity = material.elasticity(body.spec().model().hypothesis());
            stresses.add(
                    material.damages()
                            ? parameters.law(material).equivalentStress(elasticity, material.strength())
                            : new TensileEnergy(elasticity));
        }
        return stresses;
    }

    @Override
    public boolean followsGrowth() {
        return true;
    }

    @Override
    public DamageModel build(ProcessZone zone) {
        Averaging averaging = new Averaging(neighbourhoods, body.cells().volumes(), workers);
        return new FeynKrackModel(body, zone, new AveragedKilling(new CellLaws(body, parameters), zone, averaging));
    }
}

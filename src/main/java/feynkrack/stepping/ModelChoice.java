package feynkrack.stepping;

import feynkrack.damage.DamageModel;
import feynkrack.damage.ExistingCracks;
import feynkrack.damage.StrengthField;
import feynkrack.damage.feynkrack.FeynKrackModel;
import feynkrack.damage.nonlocal.Neighbourhoods;
import feynkrack.damage.phasefield.PhaseFieldPlan;
import feynkrack.fem.Body;
import feynkrack.fem.Equilibrium;
import feynkrack.parallel.Workers;
import feynkrack.spec.Model;
import feynkrack.text.Figures;

/** The case's damage model, checked against the body but not yet built. */
interface ModelChoice {
    /** The most cells within the radius of one cell. */
    int MOST_NEIGHBOURS = 20_000;

    /** The memory that the model will take. */
    long bytes();

    DamageModel build(Equilibrium equilibrium);

    static ModelChoice of(Body body, Workers workers) {
        double[] initial = ExistingCracks.damage(body);
        return body.spec().model().type() == Model.Type.PHASE_FIELD
                ? new PhaseField(PhaseFieldPlan.of(body, initial, workers))
                : FeynKrack.of(body, initial, workers);
    }

    record PhaseField(PhaseFieldPlan plan) implements ModelChoice {
        @Override
        public long bytes() {
            return plan.bytes();
        }

        @Override
        public DamageModel build(Equilibrium equilibrium) {
            return plan.build(equilibrium);
        }
    }

    /** Only cells that damage store their neighbours; the estimate takes them to be a tenth of all. */
    record FeynKrack(Body body, Neighbourhoods neighbourhoods, double[] initial, Workers workers, long bytes)
            implements ModelChoice {
        static FeynKrack of(Body body, double[] initial, Workers workers) {
            Neighbourhoods neighbourhoods = new Neighbourhoods(body);
            Neighbourhoods.Census census = neighbourhoods.census();
            long bytes = (long) (0.8 * census.pairs()) + 220L * body.cells().count();
            if (census.largest() > MOST_NEIGHBOURS) {
                Model model = body.spec().model();
                throw model.origin()
                        .error("model.radius = " + Figures.number(model.radius()) + " gives a cell "
                                + census.largest() + " neighbours, and the limit is " + MOST_NEIGHBOURS
                                + " (all pairs would take "
                                + Figures.number(Math.ceil(census.pairs() * 8e-9))
                                + " GB). Are the units mixed? Give it in the"
                                + " mesh's unit of length; cells of a half to a third of the radius are fine enough.");
            }
            return new FeynKrack(body, neighbourhoods, initial, workers, bytes);
        }

        @Override
        public DamageModel build(Equilibrium equilibrium) {
            return new FeynKrackModel(
                    body, equilibrium, neighbourhoods, StrengthField.strengths(body, workers), initial, workers);
        }
    }
}

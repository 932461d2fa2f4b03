package feynkrack.stepping;

import feynkrack.damage.DamageModel;
import feynkrack.damage.IterationBudget;
import feynkrack.damage.JumpPolicy;
import feynkrack.damage.StepStatus;
import feynkrack.damage.Target;
import feynkrack.damage.feynkrack.FeynKrackModel;
import feynkrack.error.UnsolvedStepException;
import feynkrack.fem.Body;
import feynkrack.fem.Equilibrium;
import feynkrack.fem.Functional;
import feynkrack.fem.Snapshot;
import feynkrack.mesh.Mesh;
import feynkrack.parallel.Workers;
import feynkrack.solution.Fields;
import feynkrack.solution.Solver;
import feynkrack.solution.SolverState;
import feynkrack.solution.Step;
import feynkrack.spec.Case;
import feynkrack.spec.Loading;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** A quasi-static analysis. Preparing it checks everything; the large arrays are allocated by its first step. */
public final class Analysis implements Solver {
    /** A row whose forces, summed afresh, are out of balance by more than this is refused. */
    private static final double LARGEST_IMBALANCE = 1e-3;

    private record Running(Specimen specimen, Driver driver, EnergyLedger ledger) {}

    private final Body body;
    private final Loading loading;
    private final Instruments instruments;
    private final ModelChoice choice;
    private final Workers workers;
    private final List<String> warnings = new ArrayList<>();
    private final StopRules stopRules;
    private double @Nullable [] signature;
    private @Nullable Running running;
    private int index = -1;

    private Analysis(Case spec, Mesh mesh, Workers workers) {
        this.workers = workers;
        loading = spec.loading();
        body = Body.of(spec, mesh, workers, warnings);
        instruments = new Instruments(body);
        stopRules = new StopRules(loading, instruments);
        choice = ModelChoice.of(body, workers);
        UnitChecks.check(body, warnings);
        if (loading.control() == Loading.Control.GROWTH && !(choice instanceof ModelChoice.FeynKrack)) {
            throw loading.origin().error("control by growth needs model.type = \"feynkrack\". Use a gauge instead.");
        }
    }

    /** Checks a case against a mesh and orders its unknowns. */
    public static Solver prepare(Case spec, Mesh mesh, Workers workers) {
        return new Analysis(spec, mesh, workers);
    }

    @Override
    public List<String> reactionNames() {
        return List.copyOf(instruments.reactionNames);
    }

    @Override
    public String curveBoundary() {
        return instruments.curveName();
    }

    @Override
    public long estimatedBytes() {
        return body.bytes() + choice.bytes();
    }

    @Override
    public boolean hasNext() {
        return running == null || (running.driver().hasNext() && !stopped(running));
    }

    private boolean stopped(Running run) {
        return stopRules.met(run.specimen().trace(), run.ledger().last());
    }

    @Override
    public Step next(BooleanSupplier cancelled) {
        IterationBudget effort = new IterationBudget(body.spec().solver().maxIterations(), cancelled);
        try {
            return running == null ? first(effort) : later(running, effort);
        } catch (UnsolvedStepException e) {
            throw new UnsolvedStepException("Step " + (index + 1) + " could not be solved. " + e.getMessage());
        }
    }

    private Step first(IterationBudget effort) {
        Specimen specimen = specimen();
        specimen.equilibrium().start();
        Driver driver = driver(specimen);
        checkGauge(specimen.equilibrium());
        DamageModel model = specimen.model();
        Target target = driver instanceof PathDriver path ? path.start() : new Target.Factor(0);
        if (body.spec().cracks().isEmpty()) {
            specimen.equilibrium().markStable();
        }
        StepStatus attempt = model.solve(target, 0, JumpPolicy.PUSH_THROUGH, effort);
        if (!attempt.solved()) {
            throw new UnsolvedStepException("The body cannot carry the loads that it starts with. Lower the constant"
                    + " loads, and start loading.path at 0.");
        }
        model.accept();
        Measurement state = checked(specimen);
        running = new Running(specimen, driver, new EnergyLedger(body, state, state.elasticEnergy(), 0));
        return row(running, effort, attempt == StepStatus.JUMPED);
    }

    private Step later(Running run, IterationBudget effort) {
        boolean jump = run.driver().next(effort);
        run.ledger().add(checked(run.specimen()));
        Step step = row(run, effort, jump);
        if (run.driver().exhausted() && !stopped(run)) {
            warnings.add("Control by growth took all its " + index + " steps before the end of the loading. Raise"
                    + " loading.steps and add --resume to go on.");
        }
        return step;
    }

    private Specimen specimen() {
        Equilibrium equilibrium = new Equilibrium(body, workers);
        return new Specimen(body, equilibrium, choice.build(equilibrium), instruments, new Trace());
    }

    private Driver driver(Specimen specimen) {
        if (loading.control() == Loading.Control.GROWTH) {
            return new GrowthDriver(specimen, (FeynKrackModel) specimen.model());
        }
        Functional gauge = loading.control() == Loading.Control.GAUGE ? instruments.loadingGauge() : null;
        if (gauge != null) {
            specimen.equilibrium().watch(gauge);
        }
        return new PathDriver(specimen, gauge);
    }

    private void checkGauge(Equilibrium equilibrium) {
        if (loading.control() == Loading.Control.GAUGE && !equilibrium.moves(instruments.loadingGauge())) {
            throw loading.origin()
                    .error("the loads do not move the gauge that is to control them. Check its groups"
                            + " and its component.");
        }
    }

    private Measurement checked(Specimen specimen) {
        Measurement state = specimen.measure(specimen.model().factor());
        if (!(state.imbalance()
                <= Math.max(LARGEST_IMBALANCE, body.spec().solver().tolerance()))) {
            throw new UnsolvedStepException("Its forces are out of balance by a share of " + state.imbalance()
                    + ", as happens when round-off swamps the stiffness. Check for parts that are barely held, and for"
                    + " moduli that differ by many orders of magnitude.");
        }
        return state;
    }

    private Step row(Running run, IterationBudget effort, boolean jump) {
        Measurement state = run.ledger().last();
        Point point = new Point(instruments.displacement(state), instruments.force(state));
        run.specimen().trace().add(point);
        return new Step(
                ++index,
                state.factor(),
                point.displacement(),
                point.force(),
                instruments.gauges(state),
                instruments.reactions(state),
                run.ledger().work(),
                state.elasticEnergy(),
                run.ledger().dissipated(),
                effort.spent(),
                jump);
    }

    @Override
    public double progress() {
        return running == null ? 0 : hasNext() ? running.driver().progress() : 1;
    }

    @Override
    public Fields fields() {
        Running run = started();
        Measurement state = run.ledger().last();
        return new Snapshot(
                body, state.u(), state.share(), run.specimen().model().killed());
    }

    private Running started() {
        if (running == null) {
            throw new IllegalStateException("No step has been solved");
        }
        return running;
    }

    @Override
    public SolverState save() {
        Running run = started();
        if (signature == null) {
            signature = LoadSignature.of(body);
        }
        Map<String, double[]> arrays = new LinkedHashMap<>();
        EnergyLedger ledger = run.ledger();
        arrays.put("step", new double[] {index, ledger.last().factor(), ledger.work(), ledger.dissipated()});
        arrays.put("loads", signature);
        run.driver().save(arrays);
        run.specimen().trace().save(arrays);
        run.specimen().equilibrium().save(arrays);
        run.specimen().model().save(arrays);
        return new SolverState(arrays);
    }

    @Override
    public double restore(SolverState state) {
        double scale = LoadSignature.scale(body, state.get("loads"));
        double[] step = state.get("step");
        double factor = step[1] / scale;
        Specimen specimen = specimen();
        Driver driver = driver(specimen);
        double strideScale = driver.restore(state, scale);
        specimen.trace().restore(state);
        specimen.equilibrium().restore(state, scale);
        specimen.model().restore(state, factor, strideScale);
        index = (int) step[0];
        running = new Running(specimen, driver, new EnergyLedger(body, specimen.measure(factor), step[2], step[3]));
        return scale;
    }

    @Override
    public int factorizations() {
        return running == null ? 0 : running.specimen().equilibrium().factorisations();
    }

    @Override
    public List<String> warnings() {
        return List.copyOf(warnings);
    }
}

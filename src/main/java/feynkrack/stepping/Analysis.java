package feynkrack.stepping;

import feynkrack.damage.DamagePlan;
import feynkrack.damage.ExistingCracks;
import feynkrack.damage.IterationBudget;
import feynkrack.damage.JumpPolicy;
import feynkrack.damage.StaggeredSolver;
import feynkrack.damage.StepStatus;
import feynkrack.damage.radius.Onset;
import feynkrack.damage.radius.RadiusAdvice;
import feynkrack.equilibrium.CondensedEquilibrium;
import feynkrack.equilibrium.Equilibrium;
import feynkrack.error.UnsolvedStepException;
import feynkrack.fem.Body;
import feynkrack.fem.Snapshot;
import feynkrack.fem.dofs.Functional;
import feynkrack.linalg.LinearSolver;
import feynkrack.linalg.sparse.SymbolicFactor;
import feynkrack.material.EquivalentStress;
import feynkrack.mesh.Mesh;
import feynkrack.parallel.Workers;
import feynkrack.solution.Fields;
import feynkrack.solution.Solver;
import feynkrack.solution.SolverState;
import feynkrack.solution.Step;
import feynkrack.spec.Case;
import feynkrack.spec.FeynKrackParameters;
import feynkrack.spec.Loading;
import feynkrack.text.Figures;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** A quasi-static analysis. Preparing it checks everything; the large arrays are allocated by its first step. */
public final class Analysis implements Solver {
    /** A row whose forces, summed afresh, are out of balance by more than this is refused. */
    private static final double LARGEST_IMBALANCE = 1e-3;

    /** What the FeynKrack model takes at two cells to a radius. */
    private static final long BYTES_A_CELL_BEFORE_A_PLAN = 400;

    private record Running(Specimen specimen, LoadControl control, EnergyLedger ledger) {}

    private final Loading loading;
    private final Instruments instruments;
    private final double[] initialDamage;

    private final Workers workers;
    private final List<String> warnings = new ArrayList<>();
    private final StopRules stopRules;
    private final List<String> notes = new ArrayList<>();

    /** Replaced, with the plan, when a radius is chosen. */
    private Body body;

    private @Nullable DamagePlan plan;

    /** The intact body, once it has been solved and until the first step takes it. */
    private @Nullable Equilibrium intact;

    private boolean completed;
    private double @Nullable [] signature;
    private @Nullable Running running;
    private int index = -1;

    private Analysis(Case spec, Mesh mesh, LinearSolver solver, Workers workers) {
        this.workers = workers;
        loading = spec.loading();
        body = Body.of(spec, mesh, solver, workers, warnings);
        instruments = new Instruments(body);
        stopRules = new StopRules(loading, instruments);
        initialDamage = ExistingCracks.damage(body);
        notes.addAll(spec.remarks().notes());
        warnings.addAll(spec.remarks().warnings());
        completed = !RadiusAdvice.applies(spec);
        if (completed || spec.model().damage().length().isPresent()) {
            plan = checkedPlan(body, workers, warnings);
        }
    }

    private static DamagePlan checkedPlan(Body body, Workers workers, List<String> warnings) {
        DamagePlan plan = DamageModels.plan(body, workers);
        UnitChecks.check(body, warnings);
        Loading loading = body.spec().loading();
        if (loading.control() == Loading.Control.GROWTH && !plan.followsGrowth()) {
            throw loading.origin().error("control by growth needs model.type = \"feynkrack\". Use a gauge instead.");
        }
        return plan;
    }

    /** Checks a case against a mesh and orders its unknowns. */
    public static Solver prepare(Case spec, Mesh mesh, Workers workers) {
        return prepare(spec, mesh, SymbolicFactor::analyse, workers);
    }

    /** The same with another linear solver than the built-in one. */
    public static Solver prepare(Case spec, Mesh mesh, LinearSolver solver, Workers workers) {
        return new Analysis(spec, mesh, solver, workers);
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
        return body.bytes()
                + (plan == null ? BYTES_A_CELL_BEFORE_A_PLAN * body.cells().count() : plan.bytes());
    }

    @Override
    public Case complete() {
        if (!completed && body.spec().model().damage() instanceof FeynKrackParameters parameters) {
            Case spec = body.spec();
            Equilibrium equilibrium = solveIntact();
            List<EquivalentStress> stresses =
                    parameters.equivalentStresses(spec.materials(), spec.model().hypothesis());
            RadiusAdvice advice =
                    new RadiusAdvice(new Onset(body, equilibrium, stresses, initialDamage, direction(equilibrium)));
            if (plan == null) {
                notes.add("The case gives no radius, so model.radius = " + Figures.number(advice.radius())
                        + " is taken: twice the size of the cells where damage will start.");
                body = body.with(parameters.withRadius(advice.radius()));
                plan = checkedPlan(body, workers, warnings);
            }
            warnings.addAll(advice.warnings(body.spec().model().internalLength()));
            intact = equilibrium;
            completed = true;
        }
        return body.spec();
    }

    private Equilibrium solveIntact() {
        Equilibrium equilibrium = new CondensedEquilibrium(body, workers);
        equilibrium.start();
        checkGauge(equilibrium);
        return equilibrium;
    }

    /** The sign of the load factor in the first step. */
    private double direction(Equilibrium equilibrium) {
        double first =
                loading.path().stream().filter(value -> value != 0).findFirst().orElse(1.0);
        if (loading.control() == Loading.Control.GAUGE) {
            Functional gauge = instruments.loadingGauge();
            first *= loading.target() * (equilibrium.factorFor(gauge, 1) - equilibrium.factorFor(gauge, 0));
        }
        return Math.copySign(1, first);
    }

    @Override
    public List<String> notes() {
        return List.copyOf(notes);
    }

    @Override
    public boolean hasNext() {
        return running == null || (running.control().hasNext() && !stopped(running));
    }

    private boolean stopped(Running run) {
        return stopRules.met(run.specimen().curve(), run.ledger().last());
    }

    @Override
    public Step next(BooleanSupplier cancelled) {
        IterationBudget budget = new IterationBudget(body.spec().solver().maxIterations(), cancelled);
        try {
            return running == null ? first(budget) : later(running, budget);
        } catch (UnsolvedStepException e) {
            throw new UnsolvedStepException("Step " + (index + 1) + " could not be solved. " + e.getMessage());
        }
    }

    private Step first(IterationBudget budget) {
        complete();
        Specimen specimen = specimen(intact == null ? solveIntact() : intact);
        intact = null;
        LoadControl control = control(specimen);
        StaggeredSolver damage = specimen.damage();
        if (body.spec().cracks().isEmpty()) {
            specimen.equilibrium().markStable();
        }
        StepStatus status = damage.solve(control.start(), 0, JumpPolicy.PUSH_THROUGH, budget);
        if (!status.solved()) {
            throw new UnsolvedStepException("The body cannot carry the loads that it starts with. Lower the constant"
                    + " loads, and start loading.path at 0.");
        }
        damage.accept();
        Measurement state = checked(specimen);
        running = new Running(specimen, control, new EnergyLedger(body, state, state.elasticEnergy(), 0));
        return row(running, budget, status == StepStatus.JUMPED);
    }

    private Step later(Running run, IterationBudget budget) {
        boolean jump = run.control().next(budget);
        run.ledger().add(checked(run.specimen()));
        Step step = row(run, budget, jump);
        if (run.control().exhausted() && !stopped(run)) {
            warnings.add("Control by growth took all its " + index + " steps before the end of the loading. Raise"
                    + " loading.steps and add --resume to go on.");
        }
        return step;
    }

    private Specimen specimen(Equilibrium equilibrium) {
        StaggeredSolver damage =
                new StaggeredSolver(body, equilibrium, Objects.requireNonNull(plan), initialDamage, workers);
        return new Specimen(body, equilibrium, damage, instruments, new CurveSoFar());
    }

    private LoadControl control(Specimen specimen) {
        if (loading.control() == Loading.Control.GROWTH) {
            return new GrowthControl(specimen);
        }
        Functional gauge = loading.control() == Loading.Control.GAUGE ? instruments.loadingGauge() : null;
        if (gauge != null) {
            specimen.equilibrium().watch(gauge);
        }
        return new PathControl(specimen, gauge);
    }

    private void checkGauge(Equilibrium equilibrium) {
        if (loading.control() == Loading.Control.GAUGE && !equilibrium.moves(instruments.loadingGauge())) {
            throw loading.origin()
                    .error("the loads do not move the gauge that is to control them. Check its groups"
                            + " and its component.");
        }
    }

    private Measurement checked(Specimen specimen) {
        Measurement state = specimen.measure(specimen.damage().factor());
        if (!(state.imbalance()
                <= Math.max(LARGEST_IMBALANCE, body.spec().solver().tolerance()))) {
            throw new UnsolvedStepException("Its forces are out of balance by a fraction of " + state.imbalance()
                    + ", as happens when round-off swamps the stiffness. Check for parts that are barely held, and for"
                    + " moduli that differ by many orders of magnitude.");
        }
        return state;
    }

    private Step row(Running run, IterationBudget budget, boolean jump) {
        Measurement state = run.ledger().last();
        CurvePoint point = new CurvePoint(instruments.displacement(state), instruments.force(state));
        run.specimen().curve().add(point);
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
                budget.spent(),
                jump);
    }

    @Override
    public double progress() {
        return running == null ? 0 : hasNext() ? running.control().progress() : 1;
    }

    @Override
    public Fields fields() {
        Running run = started();
        Measurement state = run.ledger().last();
        return new Snapshot(
                body,
                state.u(),
                state.integrity(),
                run.specimen().damage().killing(),
                Objects.requireNonNull(plan).equivalentStresses());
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
        SolverState state = new SolverState();
        state.put("step.index", index);
        state.put("step.factor", run.ledger().last().factor());
        state.put("energy.work", run.ledger().work());
        state.put("energy.dissipated", run.ledger().dissipated());
        state.put("loads", signature);
        run.control().save(state);
        run.specimen().curve().save(state);
        run.specimen().equilibrium().save(state);
        run.specimen().damage().save(state);
        return state;
    }

    @Override
    public double restore(SolverState saved) {
        complete();
        intact = null;
        SolverState state = StateMigration.upgrade(saved, body);
        double scale = LoadSignature.scale(body, state.array("loads"));
        double factor = state.number("step.factor") / scale;
        Specimen specimen = specimen(new CondensedEquilibrium(body, workers));
        LoadControl control = control(specimen);
        double incrementScale = control.restore(state, scale);
        specimen.curve().restore(state);
        specimen.equilibrium().restore(state, scale);
        specimen.damage().restore(state, factor, incrementScale);
        index = (int) state.number("step.index");
        EnergyLedger ledger = new EnergyLedger(
                body, specimen.measure(factor), state.number("energy.work"), state.number("energy.dissipated"));
        running = new Running(specimen, control, ledger);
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

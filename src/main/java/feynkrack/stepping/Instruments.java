package feynkrack.stepping;

import feynkrack.fem.Body;
import feynkrack.fem.dofs.Functional;
import feynkrack.fem.loads.AppliedLoad;
import feynkrack.linalg.Vectors;
import feynkrack.mesh.Groups;
import feynkrack.spec.Axis;
import feynkrack.spec.Boundary;
import feynkrack.spec.Gauge;
import feynkrack.spec.Origin;
import java.util.ArrayList;
import java.util.List;

/** What is read off the body: the curve's force and displacement, the gauges and the reactions. */
final class Instruments {
    /** A force: the reactions that a functional picks, plus an applied load that may follow the factor. */
    private record Meter(Functional reactions, double applied, boolean constant) {
        double read(double[] unbalanced, double factor) {
            return reactions.of(unbalanced) + applied * (constant ? 1 : factor);
        }
    }

    private record CurveMeter(String name, Functional displacement, Meter force) {}

    private static final Functional NOTHING = new Functional(new int[0], new double[0]);

    final List<String> reactionNames = new ArrayList<>();
    private final Body body;
    private final List<Functional> gauges = new ArrayList<>();
    private final List<Meter> reactions = new ArrayList<>();
    private final CurveMeter curve;

    Instruments(Body body) {
        this.body = body;
        for (Gauge gauge : body.spec().gauges()) {
            double[] axis = axis(body.frame().component(gauge.component(), gauge.origin()));
            int[] from = nodes(gauge.from(), gauge.origin());
            int[] to = nodes(gauge.to(), gauge.origin());
            gauges.add(sum(to, axis).combine(1.0 / to.length, sum(from, axis), -1.0 / from.length));
        }
        List<Boundary> boundaries = body.spec().boundaries();
        for (int b = 0; b < boundaries.size(); b++) {
            addReactions(boundaries.get(b), body.loads().get(b));
        }
        curve = chooseCurve();
    }

    private void addReactions(Boundary boundary, AppliedLoad load) {
        int[] nodes = nodes(boundary.group(), boundary.origin());
        for (int i = 0; i < body.frame().dimension(); i++) {
            boolean held = false;
            for (Axis axis : boundary.displacement().keySet()) {
                held |= body.frame().component(axis, boundary.origin()) == i;
            }
            reactionNames.add(boundary.group() + "_r" + body.frame().letter(i));
            reactions.add(new Meter(held ? sum(nodes, axis(i)) : NOTHING, load.resultant()[i], load.constant()));
        }
    }

    private CurveMeter chooseCurve() {
        String named = body.spec().output().curve();
        List<Boundary> boundaries = body.spec().boundaries();
        for (int b = 0; b < body.loads().size(); b++) {
            AppliedLoad load = body.loads().get(b);
            boolean weight = b == boundaries.size();
            String name = weight ? "gravity" : boundaries.get(b).group();
            if (named == null ? load.constant() : !named.equals(name)) {
                continue;
            }
            double[] direction = weight
                    ? new double[0]
                    : body.frame()
                            .vector(
                                    boundaries.get(b).displacement(),
                                    boundaries.get(b).origin());
            double length = Math.sqrt(Vectors.dot(direction, direction));
            if (length > 0) {
                int[] nodes = nodes(name, boundaries.get(b).origin());
                Functional along = sum(nodes, direction).times(1 / length);
                return new CurveMeter(name, along.times(1.0 / nodes.length), new Meter(along, 0, true));
            }
            if (load.size() > 0) {
                Meter force = new Meter(NOTHING, load.size(), load.constant());
                return new CurveMeter(name, load.forces().times(1 / load.size()), force);
            }
        }
        if (named != null) {
            throw body.spec()
                    .output()
                    .origin()
                    .error("output.curve names \"" + named + "\", which has no displacement"
                            + " or force other than zero, and so no direction of loading. Name a boundary that loads the body;"
                            + " every boundary's reactions are in curve.csv anyway.");
        }
        throw body.spec()
                .origin()
                .error("nothing loads the body. Give a [boundary] that is not constant a"
                        + " displacement or force other than zero.");
    }

    private int[] nodes(String group, Origin origin) {
        return Groups.nodes(Groups.find(body.mesh(), group, origin.place()));
    }

    private Functional sum(int[] nodes, double[] direction) {
        return Functional.sum(body.dofs(), nodes, direction);
    }

    private double[] axis(int component) {
        double[] axis = new double[body.frame().dimension()];
        axis[component] = 1;
        return axis;
    }

    String curveName() {
        return curve.name();
    }

    /** The gauge that controls or stops the run. */
    Functional loadingGauge() {
        List<Gauge> specs = body.spec().gauges();
        String name = body.spec().loading().gauge();
        for (int g = 0; g < specs.size(); g++) {
            if (name == null || name.equals(specs.get(g).name())) {
                return gauges.get(g);
            }
        }
        throw body.spec().loading().origin().error("[loading] needs a gauge. Add a [gauge] table and name it.");
    }

    double displacement(Measurement state) {
        return curve.displacement().of(state.u());
    }

    double force(Measurement state) {
        return curve.force().read(state.unbalanced(), state.factor());
    }

    double[] gauges(Measurement state) {
        double[] values = new double[gauges.size()];
        for (int g = 0; g < values.length; g++) {
            values[g] = gauges.get(g).of(state.u());
        }
        return values;
    }

    double[] reactions(Measurement state) {
        double[] values = new double[reactions.size()];
        for (int k = 0; k < values.length; k++) {
            values[k] = reactions.get(k).read(state.unbalanced(), state.factor());
        }
        return values;
    }
}

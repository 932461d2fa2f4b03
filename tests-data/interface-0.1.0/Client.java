import feynkrack.api.Result;
import feynkrack.api.Simulation;
import feynkrack.error.InputException;
import feynkrack.error.UnsolvedStepException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;

/** Uses every public member of the API of 0.1.0. Its arguments are tests-data and an empty folder. */
public final class Client {
    public static void main(String[] arguments) throws IOException {
        Path data = Path.of(arguments[0]);
        Path folder = Path.of(arguments[1]).resolve("results");
        // So that the printed digits are those of the solution, whichever way the iteration takes to it.
        Simulation bar = Simulation.of(data.resolve("bar/case.toml")).set("solver.tolerance", 1e-8).threads(1);

        List<Double> forces = new ArrayList<>();
        Simulation.StepListener listener = (step, displacement, force) -> forces.add(force);
        Result result = bar.onStep(listener).solve();
        print("peak", result.peakForce());
        print("displacement at the peak", result.displacementAtPeak());
        print("last stretch", result.column("stretch")[12]);
        List<String> columns = result.columns();
        List<String> warnings = result.warnings();
        System.out.println(columns.subList(0, 5) + " " + warnings);
        System.out.println(forces.size() + " steps heard, the last " + (forces.get(12) == result.column("force")[12]));

        print("uniform kernel", bar.set("model.kernel", "uniform").solve().peakForce());
        print("half the thickness", bar.set("model.thickness", 5.0).solve().peakForce());
        print("another mesh", bar.mesh(data.resolve("variants/plane.msh"))
                .set("material.steel", "{young=210000, poisson=0.3}")
                .solve()
                .peakForce());

        try {
            bar.onStep((step, displacement, force) -> {
                        if (step == 4) {
                            Thread.currentThread().interrupt();
                        }
                    })
                    .run(folder);
        } catch (CancellationException e) {
            System.out.println("cancelled " + Thread.interrupted() + " " + Files.exists(folder.resolve("curve.csv")));
        }
        print("resumed", bar.resume(folder).column("force")[12]);

        try {
            bar.set("model.radius", -1).solve();
        } catch (InputException e) {
            System.out.println("refused " + e.getMessage().contains("radius"));
        }
        try {
            bar.set("boundary.right.ux", "").set("boundary.right.fx", 400).solve();
        } catch (UnsolvedStepException e) {
            System.out.println("unsolved");
        }
        try {
            result.column("none");
        } catch (IllegalArgumentException e) {
            System.out.println("no such column");
        }
        RuntimeException first = new UnsolvedStepException("first");
        RuntimeException second = new InputException("second", first);
        System.out.println(new InputException("third").getMessage() + " " + second.getCause().getMessage());
    }

    private static void print(String name, double value) {
        System.out.printf(Locale.ROOT, "%s %.4g%n", name, value);
    }
}

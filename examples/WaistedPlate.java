import feynkrack.api.ElementType;
import feynkrack.api.LoadStep;
import feynkrack.api.MeshBuilder;
import feynkrack.api.Result;
import feynkrack.api.RunListener;
import feynkrack.api.Simulation;
import feynkrack.api.SpecimenMesh;
import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;

/**
 * Pulls a plate until it cracks across its waist, with no file read or written. The plate is 60 mm long, 30 mm wide at
 * its ends and 20 mm at the waist.
 *
 * <p>In a release's folder: {@code java -cp "lib/*" examples/WaistedPlate.java}
 */
public final class WaistedPlate {
    private static final String CASE = """
            model = { plane = "stress", thickness = 10, radius = 3 }
            material.concrete = { young = 20000, poisson = 0.2, strength = 2.4, g0 = 0.145 }
            boundary.left = { ux = 0, uy = 0 }
            boundary.right = { ux = 0.1, uy = 0 }
            loading.steps = 50
            """;

    public static void main(String[] args) throws IOException {
        RunListener printer = new RunListener() {
            @Override
            public void step(LoadStep step) {
                if (step.index() % 10 == 0) {
                    double damage = Arrays.stream(step.fields().damage()).max().orElseThrow();
                    System.out.printf(
                            Locale.ROOT,
                            "force %.0f N, damage %.2f, crack %.1f mm%n",
                            step.force(),
                            damage,
                            step.crack().size());
                }
            }
        };
        Result result =
                Simulation.parse(CASE).mesh(plate(60, 20)).listener(printer).solve();
        System.out.printf(Locale.ROOT, "peak %.0f N%n", result.peakForce());
    }

    /** Nodes are numbered column by column. */
    private static SpecimenMesh plate(int along, int across) {
        int column = across + 1;
        double[] xy = new double[2 * (along + 1) * column];
        for (int node = 0; node < xy.length / 2; node++) {
            int i = node / column;
            double x = 60.0 * i / along - 30;
            xy[2 * node] = x;
            xy[2 * node + 1] = (20 + Math.abs(x) / 3) * ((double) (node % column) / across - 0.5);
        }
        MeshBuilder mesh = SpecimenMesh.builder(2, xy);
        for (int j = 0; j < across; j++) {
            for (int n = j; n < along * column; n += column) {
                mesh.cells("concrete", ElementType.QUAD4, n, n + column, n + column + 1, n + 1);
            }
            mesh.boundary("left", ElementType.LINE2, j, j + 1);
            mesh.boundary("right", ElementType.LINE2, along * column + j, along * column + j + 1);
        }
        return mesh.build();
    }
}

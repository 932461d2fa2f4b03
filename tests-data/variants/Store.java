import feynkrack.api.Simulation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;

/** Runs a case into a folder and interrupts it after a step: java -cp 'RELEASE/lib/*' Store.java CASE FOLDER STEP. */
public final class Store {
    public static void main(String[] arguments) throws IOException {
        int last = Integer.parseInt(arguments[2]);
        Simulation simulation = Simulation.of(Path.of(arguments[0])).onStep((step, displacement, force) -> {
            if (step == last) {
                Thread.currentThread().interrupt();
            }
        });
        try {
            simulation.run(Path.of(arguments[1]));
        } catch (CancellationException expected) {
            return;
        }
        throw new IllegalStateException("The run ended before it was interrupted.");
    }
}

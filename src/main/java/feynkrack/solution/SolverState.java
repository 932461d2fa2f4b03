package feynkrack.solution;

import feynkrack.error.InputException;
import java.util.Map;

/** All that a solver needs to go on after a converged step, as named arrays that must not be changed. */
public record SolverState(Map<String, double[]> arrays) {
    public double[] get(String name) {
        double[] array = arrays.get(name);
        if (array == null) {
            throw new InputException(
                    "The checkpoint has no \"" + name + "\", so it belongs to a case with another model"
                            + " or other loads. Restore that case, or run without --resume.");
        }
        return array;
    }
}

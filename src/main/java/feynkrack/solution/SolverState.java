package feynkrack.solution;

import java.util.Map;

/** All that a solver needs to go on after a converged step, as named arrays that must not be changed. */
public record SolverState(Map<String, double[]> arrays) {}

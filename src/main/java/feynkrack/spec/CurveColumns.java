package feynkrack.spec;

import java.util.List;

/** The columns that every curve has. Gauges and reactions stand between the two lists. */
public final class CurveColumns {
    public static final List<String> LEADING = List.of("step", "factor", "displacement", "force");
    public static final List<String> TRAILING =
            List.of("external_work", "elastic_energy", "dissipated_energy", "iterations", "jump", "crack_size");

    private CurveColumns() {}
}

package feynkrack.tools.calibrate;

import org.jspecify.annotations.Nullable;

/**
 * How to read a measured curve. A value in the case's units is scale times (the file's value less the offset).
 *
 * @param quantity the gauge that was measured, or "displacement"
 * @param xColumn a name or a number from 1; null to find it by its name. Likewise the force's
 * @param xOffset null if the user gave none
 * @param decimal '.' or ','; 0 to tell from the numbers
 */
public record ImportOptions(
        String quantity,
        @Nullable String xColumn,
        @Nullable String yColumn,
        double xScale,
        double yScale,
        @Nullable Double xOffset,
        char decimal) {
    public static final String DISPLACEMENT = "displacement";

    /** With nothing chosen. */
    public static ImportOptions of(String quantity) {
        return new ImportOptions(quantity, null, null, 1, 1, null, (char) 0);
    }
}

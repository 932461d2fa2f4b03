package feynkrack.spec;

import org.jspecify.annotations.Nullable;

/**
 * The [output] table.
 *
 * @param every fields are written every so many steps and at the last; 0 for the last only
 * @param curve the boundary whose force and displacement make the curve; null for the first that loads the body
 */
public record Output(
        Origin origin, int every, boolean report, @Nullable String curve) {}

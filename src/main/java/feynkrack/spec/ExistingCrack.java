package feynkrack.spec;

/**
 * A [crack.GROUP] table: a crack that is there before loading.
 *
 * @param damage what the cracked cells start with, above 0 and at most 1; default 1
 */
public record ExistingCrack(Origin origin, String group, double damage) {}

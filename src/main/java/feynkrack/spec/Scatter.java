package feynkrack.spec;

/**
 * The [scatter] table: a lognormal random field of mean 1 that multiplies strength.
 *
 * @param variation its standard deviation
 * @param length its correlation length
 * @param seed default 1
 */
public record Scatter(double variation, double length, long seed) {}

package feynkrack.post.crack;

/**
 * What is known of the bands of damage before they are looked at.
 *
 * @param internalLength the model's, which sets their width
 * @param wide whether they grow as they open, to several internal lengths
 */
record BandShape(double internalLength, boolean wide) {}

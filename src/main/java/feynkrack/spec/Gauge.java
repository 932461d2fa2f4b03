package feynkrack.spec;

/** A [gauge.NAME] table: the mean displacement of the group {@code to} less that of {@code from}. */
public record Gauge(Origin origin, String name, String from, String to, Axis component) {}

package feynkrack.spec;

import org.jspecify.annotations.Nullable;

/** A [gauge.NAME] table: the mean displacement of the group {@code to}, less that of {@code from} if there is one. */
public record Gauge(Origin origin, String name, @Nullable String from, String to, Axis component) {}

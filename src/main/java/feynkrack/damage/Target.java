package feynkrack.damage;

import feynkrack.fem.dofs.Functional;

/** The condition that fixes the load factor of a step. */
public sealed interface Target {
    /** The factor itself is given. */
    record GivenFactor(double value) implements Target {}

    /** A gauge, which the equilibrium must already watch, shows a value. */
    record Reading(Functional gauge, double value) implements Target {}

    /**
     * The step adds an amount of {@code sum V_e damage_e}, or under the cohesive law of {@code sum V_e killing_e}.
     *
     * @param scale a typical load factor, with the sign in which loading goes
     */
    record Growth(double amount, double scale) implements Target {}
}

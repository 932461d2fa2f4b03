package feynkrack.io.casefile;

import feynkrack.spec.Units;
import feynkrack.text.Figures;
import java.util.EnumMap;
import java.util.Map;

/** The fib Model Code 2010's estimates for normal-weight concrete, from its mean cylinder strength fcm in MPa. */
record ModelCode(double fcm) {
    /** The classes C12 to C120, for which the code gives them. */
    static final double LOWEST = 20;

    static final double HIGHEST = 128;

    /** fcm less this is the characteristic strength, which must be positive. */
    static final double MARGIN = 8;

    /** By key, to six digits, in the given units. */
    Map<Key, Double> values(Units units) {
        double strength = fcm <= 58 ? 0.3 * Math.pow(fcm - MARGIN, 2.0 / 3) : 2.12 * Math.log(1 + fcm / 10);
        Map<Key, Double> values = new EnumMap<>(Key.class);
        values.put(Key.YOUNG, 21500 * Math.cbrt(fcm / 10) * units.megapascal());
        values.put(Key.POISSON, 0.2);
        values.put(Key.STRENGTH, strength * units.megapascal());
        values.put(Key.FRACTURE_ENERGY, 0.073 * Math.pow(fcm, 0.18) * units.megapascal() * units.millimetre());
        values.replaceAll((key, value) -> Figures.round(value, 6));
        return values;
    }
}

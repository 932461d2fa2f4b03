package feynkrack.spec;

import feynkrack.error.InputException;

/** Where a value was given, such as "case.toml:12" or "--set model.radius". */
public record Origin(String place) {
    public InputException error(String causeAndCure) {
        return new InputException(place + ": " + causeAndCure);
    }
}

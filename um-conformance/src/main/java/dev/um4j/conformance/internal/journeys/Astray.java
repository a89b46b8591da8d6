package dev.um4j.conformance.internal.journeys;

/** Ends a journey at the first step that did not hold. */
public final class Astray extends RuntimeException {
    Astray(String message) {
        super(message);
    }

    static void unless(String step, Object seen, Object expected) {
        if (!seen.equals(expected)) {
            throw new Astray(step + ": expected " + expected + ", but got " + seen);
        }
    }
}

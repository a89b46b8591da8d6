package dev.um4j.benchmarks.suite;

import java.util.Locale;

/**
 * One row of results.
 *
 * @param id its key in {@code floors.properties}
 * @param work what was measured, and against which peer
 * @param target the goal, in words; empty if there is none
 * @param shown the value as the page gives it, with the measurements behind it
 */
record Figure(String id, String work, String target, double value, String shown) {

    /** How many times faster we are, given the microseconds that each side takes. */
    static Figure speedUp(String id, String work, String target, double ourMicros, double peerMicros) {
        return ratio(id, work, target, peerMicros / ourMicros, time(ourMicros) + " against " + time(peerMicros));
    }

    static Figure ratio(String id, String work, String target, double ratio, String measurements) {
        return new Figure(id, work, target, ratio, "**" + digits(ratio) + "×** (" + measurements + ")");
    }

    static Figure bytes(String id, String work, double bytes) {
        return new Figure(id, work, "", bytes, String.format(Locale.ROOT, "%,.0f bytes", bytes));
    }

    static String time(double micros) {
        return micros >= 1e6
                ? digits(micros / 1e6) + " s"
                : micros >= 1e3 ? digits(micros / 1e3) + " ms" : digits(micros) + " µs";
    }

    static String digits(double value) {
        return String.format(Locale.ROOT, value >= 100 ? "%,.0f" : value >= 10 ? "%.1f" : "%.2f", value);
    }
}

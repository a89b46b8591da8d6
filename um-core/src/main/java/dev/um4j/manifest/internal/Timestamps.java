package dev.um4j.manifest.internal;

import dev.um4j.json.JsonValue;
import dev.um4j.json.internal.IndexedValue;
import dev.um4j.json.internal.JsonIndex.Utf8Reader;
import java.time.Instant;
import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import org.jspecify.annotations.Nullable;

/**
 * Reads RFC 3339 straight from bytes. {@code java.time} is slower, takes forms that RFC 3339 lacks (no seconds, an
 * offset with seconds) and refuses some that it has (a leap second, over nine digits of fraction).
 */
public final class Timestamps implements Utf8Reader<Instant> {
    static final Timestamps READER = new Timestamps();

    private static final int SECONDS_END = "2026-01-15T10:00:00".length();
    private static final int OFFSET_LENGTH = "+01:00".length();
    private static final int SECONDS_A_DAY = 86_400;
    private static final int LAST_NANO = 999_999_999;
    private static final int NO_OFFSET = Integer.MIN_VALUE;

    private Timestamps() {}

    /** Returns null unless the value is such a time. */
    public static @Nullable Instant of(JsonValue value) {
        return value instanceof IndexedValue text && text.index().isString(text.node())
                ? text.index().read(text.node(), READER)
                : null;
    }

    @Override
    public @Nullable Instant read(byte[] text, int at, int end) {
        if (end - at <= SECONDS_END || !hasSeparators(text, at)) {
            return null;
        }
        int century = twoDigits(text, at);
        int yearInCentury = twoDigits(text, at + 2);
        int year = 100 * century + yearInCentury;
        int month = twoDigits(text, at + 5);
        int day = twoDigits(text, at + 8);
        int hour = twoDigits(text, at + 11);
        int minute = twoDigits(text, at + 14);
        int second = twoDigits(text, at + 17);
        if ((century | yearInCentury | hour | minute | second) < 0
                || !isDate(year, month, day)
                || hour > 23
                || minute > 59
                || second > 60) {
            return null;
        }
        int zone = at + SECONDS_END;
        int nano = 0;
        if (text[zone] == '.') {
            zone++;
            for (int weight = 100_000_000; zone < end && isDigit(text[zone]); weight /= 10) {
                nano += weight * (text[zone++] - '0');
            }
        }
        int offset = offsetSeconds(text, zone, end);
        if (offset == NO_OFFSET || text[zone - 1] == '.') {
            return null;
        }
        long days = LocalDate.of(year, month, day).toEpochDay();
        long seconds = days * SECONDS_A_DAY + hour * 3600L + minute * 60L + second - offset;
        return second < 60 ? Instant.ofEpochSecond(seconds, nano) : leapSecondBefore(seconds);
    }

    /** Says what is wrong with a text that could not be read. */
    static String fault(String text) {
        String date = "\\d{4}-\\d\\d-\\d\\d";
        String time = "\\d\\d:\\d\\d:\\d\\d(\\.\\d+)?";
        String zone = "([Zz]|[+-]\\d\\d:\\d\\d)";
        if (text.matches(date)) {
            return "has no time and no time zone";
        }
        if (text.matches(date + "[Tt ]" + time)) {
            return "has no time zone";
        }
        if (text.matches(date + "[Tt ]\\d\\d:\\d\\d" + zone + "?")) {
            return text.matches(".*" + zone) ? "has no seconds" : "has no seconds and no time zone";
        }
        if (text.matches(date + " " + time + zone)) {
            return "has a space where the T belongs";
        }
        if (text.matches(date + "[Tt]" + time + "[+-]\\d\\d(\\d\\d)?")) {
            return "has a time zone that is not written like +01:00";
        }
        return text.matches(date + "[Tt]" + time + zone) ? "is not a real date and time" : "is not an RFC 3339 time";
    }

    /** A leap second ends June or December in UTC. {@link Instant} has none, so it becomes the day's last instant. */
    private static @Nullable Instant leapSecondBefore(long midnight) {
        LocalDate nextDay = LocalDate.ofEpochDay(Math.floorDiv(midnight, SECONDS_A_DAY));
        boolean possible = midnight % SECONDS_A_DAY == 0
                && nextDay.getDayOfMonth() == 1
                && (nextDay.getMonth() == Month.JANUARY || nextDay.getMonth() == Month.JULY);
        return possible ? Instant.ofEpochSecond(midnight - 1, LAST_NANO) : null;
    }

    private static int offsetSeconds(byte[] text, int at, int end) {
        if (end - at == 1 && (text[at] == 'Z' || text[at] == 'z')) {
            return 0;
        }
        if (end - at != OFFSET_LENGTH || (text[at] != '+' && text[at] != '-') || text[at + 3] != ':') {
            return NO_OFFSET;
        }
        int hours = twoDigits(text, at + 1);
        int minutes = twoDigits(text, at + 4);
        if ((hours | minutes) < 0 || hours > 23 || minutes > 59) {
            return NO_OFFSET;
        }
        return (text[at] == '-' ? -60 : 60) * (60 * hours + minutes);
    }

    private static boolean hasSeparators(byte[] text, int at) {
        return text[at + 4] == '-'
                && text[at + 7] == '-'
                && (text[at + 10] == 'T' || text[at + 10] == 't')
                && text[at + 13] == ':'
                && text[at + 16] == ':';
    }

    private static boolean isDate(int year, int month, int day) {
        return month >= 1 && month <= 12 && day >= 1 && day <= Month.of(month).length(Year.isLeap(year));
    }

    /** Returns -1 unless both bytes are digits. */
    private static int twoDigits(byte[] text, int at) {
        return isDigit(text[at]) && isDigit(text[at + 1]) ? 10 * (text[at] - '0') + text[at + 1] - '0' : -1;
    }

    private static boolean isDigit(byte b) {
        return b >= '0' && b <= '9';
    }
}

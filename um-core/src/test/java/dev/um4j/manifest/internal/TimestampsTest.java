package dev.um4j.manifest.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Random;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimestampsTest {
    private static final Pattern RFC_3339 =
            Pattern.compile("(?i)\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\d(\\.\\d+)?(Z|[+-]\\d\\d:\\d\\d)");

    @Property(tries = 20_000, seed = "3339")
    void agreesWithJavaTime(@ForAll long seed) {
        Random random = new Random(seed);
        char[] text = DateTimeFormatter.ISO_OFFSET_DATE_TIME
                .format(Instant.ofEpochSecond(
                                random.nextLong(-60_000_000_000L, 250_000_000_000L), random.nextInt(3) * 1_234_500L)
                        .atOffset(ZoneOffset.ofTotalSeconds(random.nextInt(-3, 4) * 5400)))
                .toCharArray();
        if (random.nextBoolean()) {
            text[random.nextInt(text.length)] = "01345:-.Ttz x".charAt(random.nextInt(13));
        }
        String written = new String(text);

        assertThat(read(written)).as(written).isEqualTo(reference(written));
    }

    @ParameterizedTest
    @CsvSource({
        "2016-12-31T23:59:60Z, 2016-12-31T23:59:59.999999999Z",
        "2015-07-01T08:59:60.5+09:00, 2015-06-30T23:59:59.999999999Z",
        "2026-01-01T00:00:00.1234567899Z, 2026-01-01T00:00:00.123456789Z",
        "2026-01-01T23:00:00+23:00, 2026-01-01T00:00:00Z"
    })
    void readsWhatJavaTimeDoesNot(String text, Instant expected) {
        assertThat(read(text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "2026-01-15, no time zone",
        "2026-01-15T10:00:00, no time zone",
        "2026-01-15T10:00Z, no seconds",
        "2026-01-15 10:00:00Z, space",
        "2026-01-15T10:00:00+0100, +01:00",
        "2026-02-29T10:00:00Z, not a real",
        "2016-12-31T22:59:60Z, not a real",
        "2016-12-30T23:59:60Z, not a real",
        "2026-01-15T10:00:00.Z, RFC 3339",
        "15/01/2026, RFC 3339"
    })
    void namesTheFault(String text, String fault) {
        assertThat(read(text)).isNull();
        assertThat(Timestamps.fault(text)).contains(fault);
    }

    private static Instant read(String text) {
        return Timestamps.READER.read(("\"" + text).getBytes(UTF_8), 1, text.length() + 1);
    }

    private static Instant reference(String text) {
        try {
            return RFC_3339.matcher(text).matches() ? OffsetDateTime.parse(text).toInstant() : null;
        } catch (DateTimeParseException e) {
            return null;
        }
    }
}

package dev.um4j.manifest;

import static dev.um4j.manifest.Samples.NOW;
import static dev.um4j.manifest.Samples.unsigned;
import static dev.um4j.manifest.Samples.validate;
import static dev.um4j.manifest.Samples.validator;
import static dev.um4j.manifest.Samples.with;
import static org.assertj.core.api.Assertions.assertThat;

import dev.um4j.json.JsonValue;
import dev.um4j.problem.RejectedException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeWindowTest {
    @ParameterizedTest
    @CsvSource({
        "2026-03-01T11:00:00Z, 2026-03-01T12:00:00Z,",
        "2026-03-01T11:00:00Z, 2026-03-01T11:59:59.999Z, expired",
        "2026-03-01T11:00:00Z, 2026-03-01T12:30:00+01:00, expired",
        "2026-03-01T12:01:00Z, 2026-03-02T00:00:00Z,",
        "2026-03-01T12:01:00.001Z, 2026-03-02T00:00:00Z, not-yet-valid",
        "2026-03-01T12:00:30Z, 2026-03-01T12:00:10Z, issued-after-expiry",
        "2016-12-31T23:59:60Z, 2026-03-02T00:00:00Z,"
    })
    void theWindowIsHeldAgainstTheClock(String issuedAt, String expiresAt, String error) {
        JsonValue manifest = with(with(unsigned(), "issuedAt", issuedAt), "expiresAt", expiresAt);

        assertThat(validate(manifest).errors())
                .extracting(found -> found.code().id())
                .isEqualTo(Stream.ofNullable(error).toList());
        assertThat(validator().ignoreTtl().build().validate(manifest.bytes()).isAccepted())
                .isEqualTo(!"issued-after-expiry".equals(error));
    }

    @Test
    void aKeptManifestKnowsWhenItLapses() throws RejectedException {
        Manifest manifest = validate(unsigned()).manifest();

        assertThat(manifest.isValidAt(manifest.expiresAt())).isTrue();
        assertThat(manifest.isValidAt(manifest.expiresAt().plusNanos(1))).isFalse();
        assertThat(manifest.isValidAt(NOW.minusSeconds(61))).isFalse();
    }
}

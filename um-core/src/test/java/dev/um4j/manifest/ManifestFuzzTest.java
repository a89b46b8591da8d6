package dev.um4j.manifest;

import static dev.um4j.manifest.Samples.ISSUER;
import static dev.um4j.manifest.Samples.draft;
import static dev.um4j.manifest.Samples.json;
import static dev.um4j.manifest.Samples.unsigned;
import static dev.um4j.manifest.Samples.validator;
import static dev.um4j.manifest.Samples.with;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.um4j.json.JsonValue;
import dev.um4j.problem.RejectedException;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.provider.MethodSource;

/** No input crashes the validator, and none is accepted from a pinned signer unless it says what was signed. */
class ManifestFuzzTest {
    private static final JsonValue SIGNED = draft().id("urn:example:fuzz")
            .shard("profile", Map.of("name", "Zoë"))
            .pointer("home", "https://a.example")
            .claim("rank", 1.5)
            .consent("publicDisplay", false)
            .sign(ISSUER);
    private static final Validator PINNING =
            validator().trust(ISSUER.verifyingKey()).build();

    static Stream<byte[]> seeds() {
        return Stream.of(
                SIGNED.bytes(), with(unsigned(), "shards", json("{'a':{}}")).bytes());
    }

    @MethodSource("seeds")
    @FuzzTest(maxDuration = "30s")
    void anyBytes(byte[] document) throws RejectedException {
        if (document != null) {
            check(document);
        }
    }

    @Test
    void everyFlippedBit() throws RejectedException {
        for (int bit = 0; bit < SIGNED.bytes().length * Byte.SIZE; bit++) {
            byte[] document = SIGNED.bytes();
            document[bit / Byte.SIZE] ^= (byte) (1 << (bit % Byte.SIZE));
            check(document);
        }
    }

    private static void check(byte[] document) throws RejectedException {
        Verdict verdict = PINNING.validate(document);
        if (verdict.isAccepted()) {
            assertThat(with(verdict.manifest().json(), "signature", null)).isEqualTo(with(SIGNED, "signature", null));
        } else {
            assertThat(verdict.errors())
                    .allMatch(error -> error.line() > 0 && !error.hint().isBlank());
        }
    }
}

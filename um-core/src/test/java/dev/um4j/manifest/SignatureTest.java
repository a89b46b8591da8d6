package dev.um4j.manifest;

import static dev.um4j.manifest.Samples.CLOCK;
import static dev.um4j.manifest.Samples.ISSUER;
import static dev.um4j.manifest.Samples.STRANGER;
import static dev.um4j.manifest.Samples.brief;
import static dev.um4j.manifest.Samples.draft;
import static dev.um4j.manifest.Samples.signed;
import static dev.um4j.manifest.Samples.unsigned;
import static dev.um4j.manifest.Samples.validate;
import static dev.um4j.manifest.Samples.validator;
import static dev.um4j.manifest.Samples.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.um4j.crypto.SigningKey;
import dev.um4j.json.Json;
import dev.um4j.json.JsonValue;
import dev.um4j.manifest.Signer.KeySource;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SignatureTest {
    private static final Signer EMBEDDED = new Signer(ISSUER.verifyingKey(), KeySource.EMBEDDED, false);
    private static final Signer RESOLVED = new Signer(ISSUER.verifyingKey(), KeySource.RESOLVED, true);
    private static final Signer PINNED = new Signer(ISSUER.verifyingKey(), KeySource.PINNED, true);

    @Test
    void saysWhereTheKeyCameFrom() {
        assertThat(validate(signed()).signer()).hasValue(RESOLVED);
        assertThat(validate(with(signed(), "signature/publicKeySpkiB64", null)).signer())
                .hasValue(RESOLVED);
        assertThat(validate(with(signed(), "signature/keyRef", "did:example:a#1"))
                        .signer())
                .hasValue(EMBEDDED);
        assertThat(validate(with(signed(), "signature/keyRef", "did:key:z6MkNoKey"))
                        .signer())
                .hasValue(EMBEDDED);
        assertThat(pinning(ISSUER).validate(signed().bytes()).signer()).hasValue(PINNED);
    }

    @Test
    void pinsShutOutOtherSignersAndUnsignedManifests() {
        Verdict verdict = pinning(STRANGER).validate(signed().bytes());

        assertThat(brief(verdict.errors())).containsExactly("untrusted-signer /signature");
        assertThat(verdict.signer()).hasValue(RESOLVED);
        assertThat(brief(pinning(ISSUER).validate(unsigned().bytes()).errors()))
                .containsExactly("unsigned-version /manifestVersion");
        assertThatIllegalArgumentException().isThrownBy(() -> validator().trust(List.of()));
    }

    @Test
    void aKeyThatIsOnlyReferredToIsSoughtAmongThePins() {
        JsonValue referring =
                with(with(signed(), "signature/publicKeySpkiB64", null), "signature/keyRef", "did:example:a#1");

        assertThat(brief(validate(referring).errors())).containsExactly("unresolved-key /signature/keyRef");
        assertThat(pinning(STRANGER, ISSUER).validate(referring.bytes()).signer())
                .hasValue(new Signer(ISSUER.verifyingKey(), KeySource.PINNED, false));
        assertThat(brief(pinning(STRANGER).validate(referring.bytes()).errors()))
                .containsExactly("bad-signature /signature/value");
    }

    @Test
    void aKeyRefToAnotherKeyIsRefused() {
        Verdict verdict = validate(
                with(signed(), "signature/keyRef", STRANGER.verifyingKey().didKey()));

        assertThat(brief(verdict.errors())).containsExactly("key-mismatch /signature/keyRef");
        assertThat(verdict.signer()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "subject, did:example:other, bad-signature /signature/value",
        "__validate, fresh, bad-signature /signature/value",
        "issuedAt, 2026-03-01T12:00:00.000Z, bad-signature /signature/value",
        "signature,, missing-signature /signature",
        "signature/algorithm, Ed448, unsupported-signature /signature/algorithm",
        "signature/canonicalization,, missing-member /signature/canonicalization",
        "signature/created, noon, invalid-timestamp /signature/created",
        "signature/value, AAAA, malformed-signature /signature/value",
        "signature/publicKeySpkiB64, AAAA, malformed-key /signature/publicKeySpkiB64"
    })
    void oneChangeGivesOneError(String path, String value, String expected) {
        assertThat(brief(validate(with(signed(), path, value)).errors())).containsExactly(expected);
    }

    @Test
    void aSignatureHasOneSpellingButForPadding() {
        JsonValue manifest = signed();
        String value = manifest.at("/signature/value").asString().orElseThrow();
        String spareBitSet = value.substring(0, 85) + (char) (value.charAt(85) + 1);

        assertThat(validate(with(manifest, "signature/value", value + "==")).isAccepted())
                .isTrue();
        assertThat(validate(with(manifest, "signature/value", spareBitSet)).isAccepted())
                .isFalse();
    }

    @Test
    void layoutAndEscapesDoNotMatter() {
        String respelled = Json.writeIndented(signed()).replace("/", "\\/").replace("2026", "\\u0032026");

        assertThat(validator().build().validate(respelled).signer()).hasValue(RESOLVED);
    }

    @Test
    void expiryAndTamperingAreReportedTogether() {
        JsonValue manifest = with(signed(), "expiresAt", "2026-03-01T12:00:00Z");
        Validator later = Validator.builder()
                .clock(Clock.offset(CLOCK, Duration.ofHours(1)))
                .build();

        assertThat(brief(later.validate(manifest.bytes()).errors()))
                .containsExactly("expired /expiresAt", "bad-signature /signature/value");
    }

    @Test
    void warnsOfWhatTheSignatureDoesNotSettle() {
        String manifest = with(draft().member("n", 1L << 53).sign(ISSUER), "signature/statusRef", "https://a.example/s")
                .toString()
                .replace("9007199254740992", "9007199254740993");
        Verdict verdict = validator().build().validate(manifest);

        assertThat(verdict.isAccepted()).isTrue();
        assertThat(brief(verdict.warnings()))
                .containsExactly("inexact-integer /n", "revocation-unchecked /signature/statusRef");
    }

    @Test
    void aBatchGivesTheVerdictsOfSingleChecks() {
        Random random = new Random(25519);
        List<byte[]> documents = new ArrayList<>();
        for (int i = 0; i < 600; i++) {
            byte[] document = draft().id("urn:n:" + i).sign(Samples.key(i % 40)).bytes();
            if (random.nextInt(5) == 0) {
                document[random.nextInt(document.length)] ^= 1;
            }
            documents.add(document);
        }
        Validator validator = validator().build();
        List<Verdict> verdicts = validator.validateAll(documents);

        assertThat(verdicts).anyMatch(Verdict::isAccepted).anyMatch(verdict -> !verdict.isAccepted());
        for (int i = 0; i < documents.size(); i++) {
            Verdict alone = validator.validate(documents.get(i));
            assertThat(verdicts.get(i).errors()).isEqualTo(alone.errors());
            assertThat(verdicts.get(i).signer()).isEqualTo(alone.signer());
        }
    }

    private static Validator pinning(SigningKey... keys) {
        return validator()
                .trust(Arrays.stream(keys).map(SigningKey::verifyingKey).toList())
                .build();
    }
}

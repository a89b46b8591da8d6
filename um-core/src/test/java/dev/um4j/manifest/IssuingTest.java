package dev.um4j.manifest;

import static dev.um4j.manifest.Samples.CLOCK;
import static dev.um4j.manifest.Samples.ISSUER;
import static dev.um4j.manifest.Samples.STRANGER;
import static dev.um4j.manifest.Samples.brief;
import static dev.um4j.manifest.Samples.draft;
import static dev.um4j.manifest.Samples.json;
import static dev.um4j.manifest.Samples.signed;
import static dev.um4j.manifest.Samples.unsigned;
import static dev.um4j.manifest.Samples.validate;
import static dev.um4j.manifest.Samples.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.um4j.json.Json;
import dev.um4j.json.JsonValue;
import dev.um4j.problem.RejectedException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IssuingTest {
    private final ManifestSigner signer = ManifestSigner.of(ISSUER).withClock(CLOCK);

    @Test
    void timestampsAlwaysHaveSecondsAndAreSignedAsWritten() throws RejectedException {
        JsonValue draft = draft().build();
        String offset = "2026-03-02T01:00:00.50+01:00";
        JsonValue manifest = signer.sign(with(draft, "expiresAt", offset));

        assertThat(draft.get("issuedAt").asString()).hasValue("2026-03-01T12:00:00Z");
        assertThat(validate(manifest).manifest().json().get("expiresAt").asString())
                .hasValue(offset);
    }

    @ParameterizedTest
    @CsvSource({
        "9007199254740992,true",
        "9007199254740993,false",
        "-1152921504606846976,false",
        "1e300,true",
        "0.10000000000000000001,true"
    })
    void anIntegerThatWouldChangeIsNotSigned(String number, boolean signable) throws RejectedException {
        JsonValue draft = with(draft().build(), "n", List.of(json(number)));
        if (signable) {
            assertThat(signer.sign(draft).at("/n/0")).hasToString(number);
        } else {
            assertThat(brief(assertThrows(RejectedException.class, () -> signer.sign(draft))
                            .problems()))
                    .containsExactly("inexact-integer /n/0");
        }
    }

    @Test
    void signingAgainKeepsWhatStillHolds() throws RejectedException {
        JsonValue first = signer.withKeyRef("did:web:gallery.example#1")
                .withStatusRef("https://a.example/s")
                .sign(signed());
        JsonValue byStranger = ManifestSigner.of(STRANGER).sign(first);

        assertThat(signer.sign(first)).isEqualTo(first);
        assertThat(byStranger.at("/signature/statusRef")).isEqualTo(first.at("/signature/statusRef"));
        assertThat(validate(byStranger).signer())
                .hasValue(new Signer(STRANGER.verifyingKey(), Signer.KeySource.RESOLVED, true));
    }

    @Test
    void mistakesAreNamed() {
        assertThatThrownBy(() -> signer.sign(unsigned())).hasMessageContaining("unsigned-version");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> signer.withKeyRef(STRANGER.verifyingKey().didKey()));
        assertThatIllegalStateException()
                .isThrownBy(() -> Manifest.builder("").build())
                .withMessage("subject is empty");
        assertThatIllegalStateException()
                .isThrownBy(() -> draft().member("@id", "x").build())
                .withMessageContaining("twice");
    }

    @Test
    void migrationKeepsUnknownMembersAndReportsTheSignature() throws RejectedException {
        JsonValue old = with(with(unsigned(), "x", json("[1.50]")), "signature", Map.of("value", "placeholder"));
        old = with(old, "@context", List.of(ManifestVersion.V0_1.context(), "https://schema.example"));
        Migration migration = Migration.of(old, ManifestVersion.V0_2);

        assertThat(brief(migration.losses())).containsExactly("not-carried-over /signature");
        assertThat(migration.result().get("x")).hasToString("[1.50]");
        assertThat(migration.result().get("@context"))
                .isEqualTo(Json.valueOf(List.of(ManifestVersion.V0_2.context(), "https://schema.example")));
        assertThat(validate(signer.sign(migration.result())).manifest().version())
                .isEqualTo(ManifestVersion.V0_2);
    }

    @Test
    void aMigrationThatChangesNothingKeepsTheSignature() throws RejectedException {
        Migration migration = Migration.of(signed(), ManifestVersion.V0_2);

        assertThat(migration.losses()).isEmpty();
        assertThat(validate(migration.result()).isAccepted()).isTrue();
    }
}

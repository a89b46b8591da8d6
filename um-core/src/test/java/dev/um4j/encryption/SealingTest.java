package dev.um4j.encryption;

import static dev.um4j.manifest.Samples.ISSUER;
import static dev.um4j.manifest.Samples.brief;
import static dev.um4j.manifest.Samples.draft;
import static dev.um4j.manifest.Samples.json;
import static dev.um4j.manifest.Samples.signed;
import static dev.um4j.manifest.Samples.validator;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.um4j.crypto.jwe.Curve;
import dev.um4j.crypto.jwe.DecryptionKey;
import dev.um4j.evaluation.Evaluation;
import dev.um4j.evaluation.EvaluationContext;
import dev.um4j.evaluation.Evaluator;
import dev.um4j.json.JsonValue;
import dev.um4j.manifest.ManifestBuilder;
import dev.um4j.manifest.ManifestSigner;
import dev.um4j.manifest.ManifestVersion;
import dev.um4j.manifest.Shard;
import dev.um4j.problem.RejectedException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SealingTest {
    private static final DecryptionKey CLINIC = DecryptionKey.generate(Curve.X25519);
    private static final DecryptionKey PHARMACY = DecryptionKey.generate(Curve.P256);
    private static final FacetSealer SEALER = FacetSealer.to(
            List.of(CLINIC.recipientKey(), PHARMACY.recipientKey().withKid("did:example:pharmacy#1")));
    private static final JsonValue HEALTH = json("{'@id':'urn:x:h','@type':'Health','allergy':'crème'}");

    @ParameterizedTest
    @EnumSource(names = {"V0_3", "V0_4"})
    void aSealedFacet_isReleasedOnlyToARecipient_withConsent(ManifestVersion version) throws RejectedException {
        JsonValue sealed = SEALER.seal(patient().version(version).sign(ISSUER), "health");
        JsonValue signed = ManifestSigner.of(ISSUER).sign(sealed);

        assertThat(sealed.get("signature").exists()).isFalse();
        assertThat(signed.toString()).doesNotContain("allergy").contains("Ada");
        for (DecryptionKey key : List.of(CLINIC, PHARMACY)) {
            assertThat(evaluate(signed, "care", key).shard("health").map(Shard::entity))
                    .hasValue(HEALTH);
        }
        assertThat(evaluate(signed, "marketing", CLINIC).shard("health")).isEmpty();
        Evaluation stranger = evaluate(signed, "care", DecryptionKey.generate(Curve.X25519));
        assertThat(stranger.isAccepted()).isTrue();
        assertThat(stranger.receipt().at("/facetStatuses/0/status").asString()).hasValue("opaque");
    }

    @Test
    void everyFacetOfThatName_isSealed_inAnyLanguage() throws RejectedException {
        JsonValue twice = patient()
                .entry(
                        "facets",
                        json("{'@id':'urn:x:f','@type':'um:Facet','name':{'en':'health'},'entity':{'allergy':'nuts'}}"))
                .build();

        assertThat(SEALER.seal(twice, "health").toString()).doesNotContain("allergy");
        assertThat(SEALER.seal(twice, "urn:x:f").toString())
                .doesNotContain("nuts")
                .contains("crème");
    }

    @Test
    void whatCannotBeSealed_isRefused() throws RejectedException {
        JsonValue referring = patient()
                .entry("facets", json("{'@id':'urn:x:f','@type':'um:Facet','ref':'https://a.example'}"))
                .build();

        assertThat(refusal(referring, "helth")).containsExactly("cannot-seal ");
        assertThat(refusal(referring, "urn:x:f")).containsExactly("cannot-seal /facets/2");
        assertThat(refusal(SEALER.seal(referring, "health"), "health")).containsExactly("cannot-seal /facets/0");
        assertThat(refusal(signed(), "health")).containsExactly("unsupported-version /manifestVersion");
        assertThatIllegalArgumentException().isThrownBy(() -> FacetSealer.to(List.of()));
    }

    private static ManifestBuilder patient() {
        return draft().version(ManifestVersion.V0_4)
                .shard("health", HEALTH)
                .shard("profile", Map.of("name", "Ada"))
                .grant("health", "care", "read");
    }

    private static Evaluation evaluate(JsonValue manifest, String purpose, DecryptionKey key) {
        EvaluationContext context = EvaluationContext.forPurpose(purpose)
                .decrypter(FacetDecrypter.with(List.of(key)))
                .build();
        return Evaluator.of(validator().build()).evaluate(manifest.bytes(), context);
    }

    private static List<String> refusal(JsonValue draft, String facet) {
        return brief(assertThrows(RejectedException.class, () -> SEALER.seal(draft, facet))
                .problems());
    }
}

package dev.um4j.manifest;

import static dev.um4j.manifest.Samples.ISSUER;
import static dev.um4j.manifest.Samples.NOW;
import static dev.um4j.manifest.Samples.draft;
import static dev.um4j.manifest.Samples.json;
import static dev.um4j.manifest.Samples.unsigned;
import static dev.um4j.manifest.Samples.validate;
import static dev.um4j.manifest.Samples.with;
import static org.assertj.core.api.Assertions.assertThat;

import dev.um4j.json.JsonValue;
import dev.um4j.problem.RejectedException;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReadingTest {
    @Test
    void whatWasBuiltIsReadBack() throws RejectedException {
        Manifest manifest = validate(draft().id("urn:example:1")
                        .type("um:Venue")
                        .validFor(Duration.ofHours(2))
                        .shard("venueIdentity", Map.of("name", "Harbour Gallery"))
                        .pointer("home", "https://gallery.example")
                        .claim("role", "venue", "did:example:council")
                        .consent("publicDisplay", true)
                        .device("did:example:screen", "enrolled")
                        .member("x-floor", 2)
                        .sign(ISSUER))
                .manifest();

        assertThat(manifest).hasToString("Manifest \"urn:example:1\"");
        assertThat(manifest.types()).containsExactly("um:Manifest", "um:Venue");
        assertThat(manifest.version()).isEqualTo(ManifestVersion.V0_2);
        assertThat(manifest.subject()).isEqualTo("did:example:gallery");
        assertThat(manifest.expiresAt()).isEqualTo(NOW.plusSeconds(7200));
        assertThat(manifest.shard("venueIdentity")
                        .orElseThrow()
                        .entity()
                        .get("name")
                        .asString())
                .hasValue("Harbour Gallery");
        assertThat(manifest.pointer("home").flatMap(Pointer::url)).hasValue("https://gallery.example");
        assertThat(manifest.claims("role").get(0).issuer()).hasValue("did:example:council");
        assertThat(manifest.allows("publicDisplay")).isTrue();
        assertThat(manifest.devices().get(0).trust()).hasValue("enrolled");
        assertThat(manifest.json().get("x-floor").asLong()).hasValue(2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[]",
                "[{'name':'other','value':'allowed'}]",
                "[{'name':'show'}]",
                "[{'name':'show','value':'restricted'}]",
                "[{'name':'show','value':'Allowed'}]",
                "[{'name':'show','value':true}]",
                "[{'name':'show','value':'allowed'},{'name':'show','value':'denied'}]"
            })
    void consentIsDeniedByDefault(String consents) throws RejectedException {
        assertThat(validate(with(unsigned(), "consents", json(consents)))
                        .manifest()
                        .allows("show"))
                .isFalse();
    }

    @Test
    void oneAccessorReadsEverySpelling() throws RejectedException {
        JsonValue mixed = with(unsigned(), "shards", json("{'early':{'a':1}}"));
        mixed = with(mixed, "facets", json("[{'@type':'um:Facet','name':'late','ref':'https://a.example'}]"));
        Manifest manifest = validate(with(mixed, "pointers", json("[{'rel':'home','href':'https://b.example'}]")))
                .manifest();

        assertThat(manifest.shard("early").map(Shard::entity)).hasValue(json("{'a':1}"));
        assertThat(manifest.shard("late").flatMap(Shard::ref)).hasValue("https://a.example");
        assertThat(manifest.pointer("home").flatMap(Pointer::url)).hasValue("https://b.example");
    }
}

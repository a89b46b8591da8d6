package dev.um4j.cli;

import static dev.um4j.cli.Run.piped;
import static dev.um4j.cli.Run.um;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IssuingTest {
    @TempDir
    Path folder;

    private Path key;
    private String did;

    @BeforeEach
    void makeKey() {
        key = folder.resolve("issuer.pem");
        did = um("keygen", "--out", key).ok().strip();
    }

    @Test
    void keygenNeverOverwrites() throws IOException {
        String before = Files.readString(key);

        assertThat(um("keygen", "--out", key))
                .isEqualTo(new Run(2, "", "um: " + key + ": it exists already, and was left as it is\n"));
        assertThat(key).hasContent(before);
    }

    @Test
    void createSignVerifyInspect() {
        String draft = um(
                        "create",
                        "--subject",
                        "did:example:a",
                        "--ttl",
                        "2h",
                        "--shard",
                        "profile={\"n\":1}",
                        "--consent",
                        "show=allowed",
                        "--pointer",
                        "home=https://a.example/?a=b")
                .ok();
        String signed = piped(draft, "sign", "--key", key, "-").ok();

        assertThat(piped(draft, "validate", "-").out()).contains("missing-signature");
        assertThat(piped(signed, "verify", "--key", did, "-").ok()).contains(did + " (pinned)");
        assertThat(piped(signed, "inspect", "-").ok())
                .contains(
                        "window     2026-12-20T12:00:00Z to 2026-12-20T14:00:00Z",
                        "shards     profile: {\"n\":1}",
                        "pointers   home: https://a.example/?a=b",
                        "consents   show: allowed");
        assertThat(piped(signed, "canonicalize", "--signing-input", "-").ok())
                .isEqualTo(piped(draft, "canonicalize", "-").ok())
                .endsWith("}");
    }

    @Test
    void templatesBecomeManifestsALineEach() {
        String templates =
                "{\"subject\":\"did:example:a\",\"x\":[1.50],\"y\":[]}\n{}\n{\"subject\":\"did:example:b\",\"claims\":[{}]}\n";
        Run run = piped(templates, "create", "--key", key, "--claim", "role=artist", "-");

        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.err()).startsWith("-:2:1: error: there is no subject");
        assertThat(run.out()).contains("\"x\":[1.50]", "\"y\":[]");
        assertThat(run.jsonLines().get(1).get("claims").elements()).hasSize(2);
        assertThat(piped(run.out(), "verify", "--quiet", "-").ok()).isEqualTo("2 accepted, 0 rejected\n");
    }

    @Test
    void signRefusesAnIntegerThatWouldChange() {
        String draft = um("create", "--subject", "did:example:a", "--shard", "order={\"id\":9007199254740993}")
                .ok();
        Run run = piped(draft, "sign", "--key", key, "-");

        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("9007199254740993 to 9007199254740992 [inexact-integer at /shards/0/entity/id]");
    }

    @Test
    void anEarlyManifestIsMigratedAndSigned() {
        String early = """
                {
                  "@context": "https://universalmanifest.net/ns/universal-manifest/v0.1/schema.jsonld",
                  "@type": "UniversalManifest", "@id": "urn:example:1", "manifestVersion": "0.1.0",
                  "subject": "did:example:a", "issuedAt": "2026-12-20T00:00:00Z", "expiresAt": "2026-12-21T00:00:00Z",
                  "shards": {"profile": {"n": 1}}, "pointers": {"home": "https://a.example"}, "signature": {}
                }""";
        Run migrated = piped(early, "migrate", "--to", "0.2", "-");

        assertThat(piped(early, "validate", "--strict", "-").exit()).isEqualTo(1);
        assertThat(migrated.err()).contains("[not-carried-over at /signature]", "um sign");
        assertThat(piped(piped(migrated.ok(), "sign", "--key", key, "-").ok(), "verify", "--strict", "-")
                        .exit())
                .isZero();
    }

    @Test
    void aPastedSecretIsNotEchoed() throws IOException {
        String pem = Files.readString(key);

        assertThat(um("sign", "--key=" + pem, "-").err())
                .contains("name of a file")
                .doesNotContain(pem.lines().toList().get(1));
    }
}

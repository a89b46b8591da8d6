package dev.um4j.trust;

import static dev.um4j.manifest.Samples.ISSUER;
import static dev.um4j.manifest.Samples.brief;
import static dev.um4j.manifest.Samples.json;
import static dev.um4j.manifest.Samples.signed;
import static dev.um4j.manifest.Samples.validate;
import static dev.um4j.manifest.Samples.with;
import static dev.um4j.trust.KeyPurpose.ASSERTION;
import static dev.um4j.trust.KeyPurpose.AUTHENTICATION;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.um4j.crypto.VerifyingKey;
import dev.um4j.crypto.jwe.Curve;
import dev.um4j.crypto.jwe.DecryptionKey;
import dev.um4j.json.JsonValue;
import dev.um4j.manifest.Signer;
import dev.um4j.manifest.Signer.KeySource;
import dev.um4j.problem.RejectedException;
import dev.um4j.trust.KeyResolution.NotAuthorized;
import dev.um4j.trust.KeyResolution.Unresolved;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OfflineKeysTest {
    private static final VerifyingKey KEY = ISSUER.verifyingKey();
    private static final Base64.Encoder BASE64URL = Base64.getUrlEncoder().withoutPadding();

    @TempDir
    Path folder;

    static String jwk(String more) {
        return "{'kty':'OKP','crv':'Ed25519','x':'" + BASE64URL.encodeToString(KEY.raw()) + "'" + more + "}";
    }

    @Test
    void didJwk_resolvesWithoutBeingAsked() {
        JsonValue manifest = with(signed(), "signature/keyRef", didJwk(",'use':'sig'") + "#0");

        assertThat(validate(manifest).signer()).hasValue(new Signer(KEY, KeySource.RESOLVED, true));
        assertThat(validate(with(manifest, "signature/publicKeySpkiB64", null)).isAccepted())
                .isTrue();
    }

    @Test
    void keysForSomethingElse_mayNotSign() {
        List<String> dids = List.of(
                didJwk(",'use':'enc'"),
                didJwk(",'key_ops':['deriveKey']"),
                didJwk(",'d':'" + "AQEB".repeat(10) + "AQE'"),
                DecryptionKey.generate(Curve.X25519).recipientKey().didKey(),
                DecryptionKey.generate(Curve.P256).recipientKey().didKey());

        assertThat(dids)
                .allSatisfy(did -> assertThat(brief(validate(with(signed(), "signature/keyRef", did))
                                .errors()))
                        .containsExactly("key-not-authorized /signature/keyRef"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "did:jwk:",
                "did:jwk:!",
                "did:jwk:e30",
                "did:key:",
                "did:key:z6MkNoKey",
                "did:web:a.test",
                "https://a.test/k"
            })
    void anythingElse_isUnresolved(String keyRef) {
        assertThat(KeyResolver.offline().resolve(keyRef, ASSERTION)).isInstanceOf(Unresolved.class);
        assertThat(KeyResolver.builder().build().resolve(keyRef, ASSERTION)).isInstanceOf(Unresolved.class);
    }

    @Test
    void aTrustFile_hasTheLastWordOnItsDids() throws Exception {
        KeyResolver resolver = withTrustFile("""
                {'keys': {'did:example:a#1': '%s', 'https://a.test/k': %s, 'did:example:any': '%1$s'},
                 'documents': [{'id': 'did:web:a.test', 'authentication': [{'id': '#k', 'publicKeyJwk': %2$s}]}]}
                """.formatted(KEY.didKey(), jwk("")));

        for (String known : List.of(
                "did:example:a#1", "did:example:a", "https://a.test/k", "did:example:any#7", "did:web:a.test#k")) {
            assertThat(resolver.resolve(known, AUTHENTICATION).keys()).as(known).containsExactly(KEY);
        }
        assertThat(resolver.resolve("did:example:a#2", AUTHENTICATION)).isInstanceOf(NotAuthorized.class);
        assertThat(resolver.resolve("did:web:a.test#k", ASSERTION)).isInstanceOf(NotAuthorized.class);
        assertThat(resolver.resolve("did:example:b#1", AUTHENTICATION)).isInstanceOf(Unresolved.class);
    }

    @Test
    void aTrustFilesMistakes_areAllReported() {
        RejectedException refusal = assertThrows(
                RejectedException.class,
                () -> withTrustFile("{'keys':{'did:example:a':'z6Mk'},'documents':[{}],'key':{}}"));

        assertThat(brief(refusal.problems()))
                .containsExactly("malformed-key /keys/did:example:a", "missing-member /documents/0", "wrong-type /key");
        assertThrows(RejectedException.class, () -> withTrustFile("[]"));
    }

    private KeyResolver withTrustFile(String text) throws IOException, RejectedException {
        return KeyResolver.builder()
                .trustFile(Files.write(folder.resolve("trust.json"), json(text).bytes()))
                .build();
    }

    private static String didJwk(String more) {
        return "did:jwk:" + BASE64URL.encodeToString(json(jwk(more)).bytes());
    }
}

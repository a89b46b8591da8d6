package dev.um4j.crypto.jwe;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.nimbusds.jose.JWECryptoParts;
import com.nimbusds.jose.JWEObject;
import dev.um4j.crypto.internal.keys.Base58;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@EnabledIfEnvironmentVariable(named = "UM_PUBLIC_SUITES", matches = ".+")
class PublicJweVectorsTest {

    /** No published vector uses the profile's pair, so these check key import and agreement beneath that restriction. */
    @ParameterizedTest
    @ValueSource(strings = {"ecdh-es.json", "5_5.key_agreement_using_ecdh-es_with_aes-cbc-hmac-sha2.json"})
    void theCookbooksExamples_decrypt(String name) throws Exception {
        JsonNode vector = read("jwe/" + name);
        DecryptionKey key = DecryptionKey.parse(bytes(vector.at("/input/key")));
        JWEObject jwe = JWEObject.parse(vector.at("/output/compact").asText());
        JWECryptoParts parts =
                new JWECryptoParts(jwe.getEncryptedKey(), jwe.getIV(), jwe.getCipherText(), jwe.getAuthTag());
        byte[] aad = jwe.getHeader().toBase64URL().toString().getBytes(US_ASCII);

        assertThat(new EcdhEs(key, null).decrypt(jwe.getHeader(), parts, aad))
                .asString(UTF_8)
                .isEqualTo(vector.at("/input/plaintext").asText());
        assertThat(key.recipientKey().kid())
                .isEqualTo(vector.at("/input/key/kid").asText());
    }

    @Test
    void theP384Example_isRefusedAsUnsupported() throws IOException {
        JsonNode vector =
                read("jwe/5_4.key_agreement_with_key_wrapping_using_ecdh-es_and_aes-keywrap_with_aes-gcm.json");
        List<DecryptionKey> keys = List.of(DecryptionKey.generate(Curve.P256));

        assertThatThrownBy(() -> DecryptionKey.parse(bytes(vector.at("/input/key"))))
                .hasMessageContaining("not an X25519 or P-256 key");
        assertThat(assertThrows(
                                DecryptionException.class,
                                () -> Jwe.decrypt(vector.at("/output/json").toString(), keys))
                        .reason())
                .isEqualTo(DecryptionException.Reason.UNSUPPORTED);
    }

    @Test
    void x25519DidKeys_holdTheKeysOfTheirDocuments() throws Exception {
        JsonNode documents = read("did-key/x25519.json").get("didDocument");
        assertThat(documents).hasSize(4);
        for (JsonNode document : documents) {
            JsonNode method = document.at("/verificationMethod/0");
            RecipientKey key = method.has("publicKeyJwk")
                    ? RecipientKey.parse(bytes(method.get("publicKeyJwk")))
                    : new RecipientKey(
                            Curve.X25519,
                            Base58.decode(method.get("publicKeyBase58").asText()),
                            null);

            assertThat(RecipientKey.fromDidKey(document.get("id").asText())).isEqualTo(key);
            assertThat(key.kid()).isEqualTo(method.get("id").asText());
        }
    }

    @Test
    void x25519Secrets_giveTheirPublishedIds() throws Exception {
        JsonNode dids = read("did-key/ed25519-x25519.json");
        assertThat(dids).hasSize(5);
        for (JsonNode did : dids) {
            JsonNode pair = did.get("keyAgreementKeyPair");
            DecryptionKey key = pair.has("privateKeyJwk")
                    ? DecryptionKey.parse(bytes(pair.get("privateKeyJwk")))
                    : new DecryptionKey(
                            Curve.X25519,
                            Base58.decode(pair.get("privateKeyBase58").asText()),
                            null);

            assertThat(pair.get("id").asText())
                    .endsWith(key.recipientKey().didKey().replace("did:key:", "#"));
        }
    }

    private static byte[] bytes(JsonNode json) {
        return json.toString().getBytes(UTF_8);
    }

    private static JsonNode read(String name) throws IOException {
        return new ObjectMapper()
                .readTree(Path.of(System.getenv("UM_PUBLIC_SUITES"), "vectors", name)
                        .toFile());
    }
}

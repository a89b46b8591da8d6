package dev.um4j.crypto.jwe;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.um4j.crypto.jwe.DecryptionException.Reason;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JweTest {
    private static final byte[] PLAINTEXT = "{\"name\":\"Zoë\"}".getBytes(UTF_8);
    private static final DecryptionKey X25519 = DecryptionKey.generate(Curve.X25519);
    private static final DecryptionKey P256 = DecryptionKey.generate(Curve.P256);
    private static final DecryptionKey STRANGER = DecryptionKey.generate(Curve.X25519);
    private static final String JWE = Jwe.encrypt(PLAINTEXT, List.of(X25519.recipientKey(), P256.recipientKey()));

    @Test
    void eachRecipient_canDecrypt_andNobodyElse() throws Exception {
        assertThat(Jwe.decrypt(JWE, List.of(X25519))).isEqualTo(PLAINTEXT);
        assertThat(Jwe.decrypt(JWE, List.of(STRANGER, P256))).isEqualTo(PLAINTEXT);
        assertThat(failure(JWE, STRANGER)).isEqualTo(Reason.NO_KEY);
    }

    @Test
    void nothingRandom_isUsedTwice() throws IOException {
        ObjectNode first = tree(JWE);
        ObjectNode second = tree(Jwe.encrypt(PLAINTEXT, List.of(X25519.recipientKey())));

        for (String member :
                List.of("/iv", "/ciphertext", "/recipients/0/encrypted_key", "/recipients/0/header/epk/x")) {
            assertThat(first.at(member).asText())
                    .isNotEmpty()
                    .isNotEqualTo(second.at(member).asText());
        }
    }

    @Test
    void aKey_isFoundUnderAnotherName_butNotAmongEndlessRecipients() throws Exception {
        List<RecipientKey> recipients = new ArrayList<>(Collections.nCopies(31, STRANGER.recipientKey()));
        DecryptionKey last = DecryptionKey.generate(Curve.X25519);
        recipients.addAll(
                List.of(X25519.recipientKey().withKid("a"), P256.recipientKey().withKid("b"), last.recipientKey()));
        String jwe = Jwe.encrypt(PLAINTEXT, recipients);

        assertThat(Jwe.decrypt(jwe, List.of(X25519))).isEqualTo(PLAINTEXT);
        assertThat(failure(jwe, P256)).isEqualTo(Reason.NO_KEY);
        assertThat(Jwe.decrypt(jwe, List.of(last))).isEqualTo(PLAINTEXT);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                       | iv            | "AAAAAAAAAAAAAAAA"       | DAMAGED
            ''                       | iv            | ""                       | DAMAGED
            ''                       | ciphertext    | "AAAA"                   | DAMAGED
            ''                       | tag           | "AAAAAAAAAAAAAAAAAAAAAA" | DAMAGED
            ''                       | tag           | ""                       | DAMAGED
            ''                       | tag           | 1                        | DAMAGED
            ''                       | aad           | "AAAA"                   | DAMAGED
            ''                       | protected     | "bnVsbA"                 | DAMAGED
            ''                       | recipients    | []                       | DAMAGED
            ''                       | recipients    | [null, 1]                | DAMAGED
            ''                       | unprotected   | {"enc":"A256GCM"}        | DAMAGED
            /recipients/0            | encrypted_key | "AAAA"                   | DAMAGED
            /recipients/0/header     | epk           | null                     | DAMAGED
            /recipients/0/header/epk | x             | "AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA" | DAMAGED
            /recipients/1/header/epk | y             | "AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAE" | DAMAGED
            ''                       | unprotected   | {"zip":"DEF"}            | UNSUPPORTED
            ''                       | unprotected   | {"crit":["x"]}           | UNSUPPORTED
            ''                       | protected     | "eyJhbGciOiJkaXIifQ"     | UNSUPPORTED
            """)
    void aChangedJwe_isRefused(String holder, String member, String value, Reason reason) throws IOException {
        ObjectNode jwe = tree(JWE);
        ((ObjectNode) jwe.at(holder)).set(member, new ObjectMapper().readTree(value));

        assertThat(failure(jwe.toString(), holder.startsWith("/recipients/1") ? P256 : X25519))
                .isEqualTo(reason);
    }

    @Property(seed = "1", tries = 600)
    void anyChangedCharacter_givesThePlaintextOrARefusal(@ForAll Random random) {
        StringBuilder changed = new StringBuilder(JWE);
        changed.setCharAt(random.nextInt(JWE.length()), (char) random.nextInt(128));
        try {
            assertThat(Jwe.decrypt(changed.toString(), List.of(X25519))).isEqualTo(PLAINTEXT);
        } catch (DecryptionException e) {
            assertThat(e.getMessage()).isNotBlank();
        }
    }

    private static Reason failure(String jwe, DecryptionKey key) {
        return assertThrows(DecryptionException.class, () -> Jwe.decrypt(jwe, List.of(key)))
                .reason();
    }

    private static ObjectNode tree(String json) throws IOException {
        return (ObjectNode) new ObjectMapper().readTree(json);
    }
}

package dev.um4j.crypto.jwe;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.um4j.crypto.Commands;
import dev.um4j.crypto.KeyFormatException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AgreementKeyTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"X25519, did:key:z6LS", "P256, did:key:zDn"})
    void aNewKey_survivesEveryFormat(Curve curve, String didPrefix) throws Exception {
        DecryptionKey key = DecryptionKey.generate(curve);
        RecipientKey recipient = key.recipientKey();
        key.writeNew(folder.resolve("key.pem"));

        assertThat(recipient.kid()).startsWith(didPrefix).startsWith(recipient.didKey() + "#z");
        assertThat(DecryptionKey.read(folder.resolve("key.pem")).recipientKey()).isEqualTo(recipient);
        assertThat(RecipientKey.fromDidKey(recipient.kid())).isEqualTo(recipient);
        assertThat(RecipientKey.parse(recipient.pem().getBytes(UTF_16LE))).isEqualTo(recipient);
        assertThatThrownBy(() -> DecryptionKey.parse(recipient.pem().getBytes(UTF_8)))
                .hasMessageContaining("a public key");
        assertThrows(FileAlreadyExistsException.class, () -> key.writeNew(folder.resolve("key.pem")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "genpkey -algorithm x25519",
                "genpkey -algorithm EC -pkeyopt ec_paramgen_curve:P-256",
                "ecparam -name prime256v1 -genkey"
            })
    void openSslKeys_areRead(String command) throws Exception {
        openssl(command + " -out key.pem");
        openssl("pkey -in key.pem -outform der -out key.der");
        openssl("pkey -in key.pem -pubout -out public.pem");
        openssl("pkey -in key.pem -pubout -outform der -out public.der");

        RecipientKey key = DecryptionKey.read(folder.resolve("key.pem")).recipientKey();

        assertThat(folder.resolve("public.pem")).hasContent(key.pem());
        assertThat(DecryptionKey.read(folder.resolve("key.der")).recipientKey()).isEqualTo(key);
        assertThat(RecipientKey.read(folder.resolve("public.der"))).isEqualTo(key);
    }

    @ParameterizedTest
    @CsvSource({
        "genpkey -algorithm ed25519, signs but cannot encrypt",
        "genpkey -algorithm x448, not an X25519 or P-256 key",
        "ecparam -name secp256k1 -genkey, not an X25519 or P-256 key",
        "genpkey -algorithm x25519 -aes256 -pass pass:example, is encrypted"
    })
    void otherKeys_areRefusedByName(String command, String cause) throws Exception {
        openssl(command + " -out key.pem");

        assertThatThrownBy(() -> RecipientKey.read(folder.resolve("key.pem")))
                .isInstanceOf(KeyFormatException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aJwkWhoseHalvesDiffer_isRefused() {
        Map<String, Object> jwk =
                AgreementJwk.write(DecryptionKey.generate(Curve.X25519).recipientKey());
        jwk.put("d", "A".repeat(43));

        assertThatThrownBy(() -> AgreementJwk.read(jwk)).hasMessageContaining("does not belong");
    }

    @Property(seed = "1", tries = 2000)
    void damagedDer_isReadOrRefused(@ForAll Curve curve, @ForAll Random random) {
        byte[] secret = new byte[32];
        random.nextBytes(secret);
        byte[] der = random.nextBoolean()
                ? CurveMath.pkcs8(curve, secret)
                : CurveMath.spki(curve, CurveMath.publicKeyOf(curve, secret));
        der[random.nextInt(der.length)] = (byte) random.nextInt();
        try {
            RecipientKey key = RecipientKey.parse(der);
            assertThat(RecipientKey.fromDidKey(key.didKey())).isEqualTo(key);
        } catch (KeyFormatException e) {
            assertThat(e.getMessage()).containsAnyOf("key", "JWK");
        }
    }

    private void openssl(String arguments) throws Exception {
        Commands.run(folder, ("openssl " + arguments).split(" "));
    }
}

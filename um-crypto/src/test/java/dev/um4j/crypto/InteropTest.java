package dev.um4j.crypto;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Keys and signatures go to and from OpenSSL and Node. */
class InteropTest {
    private static final byte[] MESSAGE = "hello".getBytes(UTF_8);

    @TempDir
    Path folder;

    @Test
    void openSslKeys_areRead_andSignAlike() throws Exception {
        Files.write(folder.resolve("message"), MESSAGE);
        openssl("genpkey -algorithm ed25519 -text -out key.pem");
        openssl("pkey -in key.pem -outform der -out key.der");
        openssl("pkey -in key.pem -pubout -out public.pem");
        openssl("pkey -in key.pem -pubout -outform der -out public.der");
        openssl("pkeyutl -sign -inkey key.pem -rawin -in message -out signature");

        SigningKey key = SigningKey.read(folder.resolve("key.pem"));

        assertThat(folder.resolve("signature")).hasBinaryContent(key.sign(MESSAGE));
        assertThat(folder.resolve("public.pem")).hasContent(key.verifyingKey().pem());
        for (String name : List.of("key.der", "public.pem", "public.der")) {
            assertThat(VerifyingKey.read(folder.resolve(name))).isEqualTo(key.verifyingKey());
        }
    }

    @Test
    void ourKeyFile_isReadByNode_whoseJwkWeRead() throws Exception {
        SigningKey key = SigningKey.generate();
        key.writeNew(folder.resolve("key.pem"));

        List<String> lines = node("""
                const key = crypto.createPrivateKey(fs.readFileSync('key.pem'));
                console.log(JSON.stringify(key.export({format: 'jwk'})));
                console.log(crypto.sign(null, Buffer.from('hello'), key).toString('hex'));
                """);

        VerifyingKey fromJwk = SigningKey.parse(lines.get(0).getBytes(UTF_8)).verifyingKey();
        assertThat(fromJwk).isEqualTo(key.verifyingKey());
        assertThat(fromJwk.verify(MESSAGE, HexFormat.of().parseHex(lines.get(1))))
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "genpkey -algorithm ed25519 -aes256 -pass pass:example, encrypted",
        "pkcs8 -topk8 -in plain.pem -passout pass:example -outform der, encrypted",
        "genpkey -algorithm x25519, an X25519 key",
        "genpkey -algorithm ed448, an Ed448 key",
        "genpkey -algorithm EC -pkeyopt ec_paramgen_curve:P-256, an EC key",
        "ecparam -name prime256v1 -genkey, an EC key",
        "ecparam -name prime256v1 -genkey -noout -outform der, an EC key",
        "genpkey -algorithm RSA -pkeyopt rsa_keygen_bits:1024, an RSA key",
        "genpkey -algorithm RSA -pkeyopt rsa_keygen_bits:1024 -outform der, an RSA key",
        "req -x509 -key plain.pem -subj /CN=example -outform der, certificate"
    })
    void otherFilesThatOpenSslWrites_areRefusedByName(String command, String cause) throws Exception {
        SigningKey.generate().writeNew(folder.resolve("plain.pem"));
        openssl(command + " -out other");

        assertThatThrownBy(() -> SigningKey.read(folder.resolve("other")))
                .isInstanceOf(KeyFormatException.class)
                .hasMessageContaining(cause);
    }

    private void openssl(String arguments) throws Exception {
        Commands.run(folder, ("openssl " + arguments).split(" "));
    }

    private List<String> node(String script) throws Exception {
        Files.writeString(
                folder.resolve("script.cjs"), "const crypto = require('crypto'), fs = require('fs');\n" + script);
        return Commands.run(folder, "node", "script.cjs").lines().toList();
    }
}

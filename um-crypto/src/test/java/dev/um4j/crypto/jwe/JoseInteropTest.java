package dev.um4j.crypto.jwe;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.um4j.crypto.Commands;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** JWEs go to and from the npm package jose. */
class JoseInteropTest {
    private static final Path PEER = Path.of("src/test/node").toAbsolutePath();
    private static final String TEXT = "{\"name\":\"Zoë\"}";

    @TempDir
    Path folder;

    private final List<DecryptionKey> keys =
            List.of(DecryptionKey.generate(Curve.X25519), DecryptionKey.generate(Curve.P256));

    @BeforeEach
    void writeKeys() throws IOException {
        assumeTrue(
                System.getenv("CI") != null || Files.exists(PEER.resolve("node_modules/jose")),
                "run `npm ci` in src/test/node");
        for (DecryptionKey key : keys) {
            key.writeNew(folder.resolve(key.recipientKey().curve() + ".pem"));
        }
    }

    @Test
    void jose_decryptsOurs_withEachKey() throws Exception {
        String jwe = Jwe.encrypt(
                TEXT.getBytes(UTF_8),
                keys.stream().map(DecryptionKey::recipientKey).toList());

        assertThat(jose("decrypt", jwe, "X25519.pem P256.pem").lines()).containsExactly(TEXT, TEXT);
    }

    /** With one recipient jose protects {@code epk} too; with several it cannot. */
    @ParameterizedTest
    @CsvSource({
        "encrypt, X25519.pem",
        "encrypt, P256.pem",
        "encrypt, X25519.pem P256.pem",
        "encrypt-with-extras, P256.pem X25519.pem"
    })
    void weDecryptJoses_withEachKey(String action, String keyFiles) throws Exception {
        String jwe = jose(action, TEXT, keyFiles);

        for (String file : keyFiles.split(" ", -1)) {
            assertThat(Jwe.decrypt(jwe, List.of(DecryptionKey.read(folder.resolve(file)))))
                    .asString(UTF_8)
                    .isEqualTo(TEXT);
        }
    }

    private String jose(String action, String input, String keyFiles) throws Exception {
        Files.writeString(folder.resolve("input"), input);
        List<String> command =
                new ArrayList<>(List.of("node", PEER.resolve("jwe.mjs").toString(), action, "input"));
        command.addAll(List.of(keyFiles.split(" ", -1)));
        return Commands.run(folder, command.toArray(String[]::new));
    }
}

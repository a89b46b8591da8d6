package dev.um4j.trust;

import static dev.um4j.manifest.Samples.signed;
import static dev.um4j.manifest.Samples.validate;
import static dev.um4j.manifest.Samples.with;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.um4j.crypto.jwe.Curve;
import dev.um4j.crypto.jwe.DecryptionKey;
import dev.um4j.crypto.jwe.Jwe;
import dev.um4j.crypto.jwe.RecipientKey;
import dev.um4j.json.JsonValue;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** What a user who only validates is spared. */
class UnusedFeaturesTest {

    @Test
    void aPlainValidator_loadsNothingOfResolutionStatusOrEncryption() throws Exception {
        assertThat(run(OnlyValidates.class, "-verbose:class"))
                .contains("accepted: true true")
                .doesNotContain(
                        "dev.um4j.trust.Key",
                        "dev.um4j.trust.Status",
                        "dev.um4j.trust.Revocation",
                        "dev.um4j.trust.internal",
                        "dev.um4j.net",
                        "dev.um4j.crypto.jwe",
                        "javax.net");
    }

    @Test
    void withoutTheJoseLibrary_keysWork_andEncryptionNamesTheDependency() throws Exception {
        assertThat(run(Encrypts.class, "-Xshare:auto")).contains("did:key:z6LS", "add com.nimbusds:nimbus-jose-jwt");
    }

    private static String run(Class<?> main, String flag) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classPath = Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getProperty("java.class.path"))
                .filter(entry -> !entry.contains("nimbus"))
                .collect(Collectors.joining(File.pathSeparator));
        Process process = new ProcessBuilder(java, flag, "-cp", classPath, main.getName())
                .redirectErrorStream(true)
                .start();
        return new String(process.getInputStream().readAllBytes(), UTF_8);
    }

    static final class OnlyValidates {
        private OnlyValidates() {}

        public static void main(String[] args) {
            JsonValue naming = with(
                    with(signed(), "signature/keyRef", "did:web:a.test#k"), "signature/statusRef", "https://a.test/s");
            System.out.println("accepted: " + validate(signed()).isAccepted() + " "
                    + validate(naming).isAccepted());
        }
    }

    static final class Encrypts {
        private Encrypts() {}

        public static void main(String[] args) {
            RecipientKey key = DecryptionKey.generate(Curve.X25519).recipientKey();
            System.out.println(key);
            System.out.println(Jwe.encrypt(new byte[1], List.of(key)));
        }
    }
}

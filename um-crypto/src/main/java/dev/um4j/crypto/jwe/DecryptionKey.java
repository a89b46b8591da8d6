package dev.um4j.crypto.jwe;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.um4j.crypto.KeyFormatException;
import dev.um4j.crypto.internal.keys.KeyFile;
import dev.um4j.crypto.internal.keys.Pem;
import dev.um4j.crypto.internal.keys.SecretFile;
import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import org.jspecify.annotations.Nullable;

/** An X25519 or P-256 private key. Immutable and thread-safe. */
public final class DecryptionKey {
    private final byte[] secret;
    private final RecipientKey recipientKey;

    /** Throws {@link IllegalArgumentException} if the bytes are not a secret on that curve. */
    DecryptionKey(Curve curve, byte[] secret, @Nullable String kid) {
        this.secret = secret;
        this.recipientKey = new RecipientKey(curve, CurveMath.publicKeyOf(curve, secret), kid);
    }

    /** Makes a new key from the system's secure source of randomness. */
    public static DecryptionKey generate(Curve curve) {
        return new DecryptionKey(curve, CurveMath.newSecret(curve), null);
    }

    /** Reads PKCS#8 or SEC 1 (PEM or DER), or a JWK. */
    public static DecryptionKey parse(byte[] content) throws KeyFormatException {
        DecryptionKey key = AgreementKeyFile.parse(content).privateKey();
        if (key == null) {
            throw new KeyFormatException("this is a public key, which cannot decrypt; use the private key:"
                    + " a PEM file with BEGIN PRIVATE KEY, or a JWK with a \"d\" member");
        }
        return key;
    }

    /** Reads a file in any of the formats of {@link #parse}. */
    public static DecryptionKey read(Path file) throws IOException, KeyFormatException {
        return parse(KeyFile.read(file));
    }

    /**
     * Writes the key as PKCS#8 PEM to a new file that only its owner can read (mode 0600).
     *
     * @throws java.nio.file.FileAlreadyExistsException if the file exists; it is left as it was
     */
    public void writeNew(Path file) throws IOException {
        String pem = Pem.write("PRIVATE KEY", CurveMath.pkcs8(recipientKey.curve(), secret));
        SecretFile.create(file, pem.getBytes(US_ASCII));
    }

    /** Returns the public half. */
    public RecipientKey recipientKey() {
        return recipientKey;
    }

    byte[] sharedSecret(RecipientKey peer) throws GeneralSecurityException {
        return CurveMath.sharedSecret(recipientKey.curve(), secret, peer.point());
    }

    /** Names the key by its public half. */
    @Override
    public String toString() {
        return "DecryptionKey[" + recipientKey + "]";
    }
}

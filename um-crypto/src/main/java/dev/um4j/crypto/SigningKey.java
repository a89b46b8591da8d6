package dev.um4j.crypto;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.um4j.crypto.internal.keys.KeyFile;
import dev.um4j.crypto.internal.keys.KeyMaterial;
import dev.um4j.crypto.internal.keys.Pem;
import dev.um4j.crypto.internal.keys.Pkix;
import dev.um4j.crypto.internal.keys.SecretFile;
import java.io.IOException;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.Arrays;
import org.bouncycastle.crypto.params.Ed25519PrivateKeyParameters;
import org.bouncycastle.math.ec.rfc8032.Ed25519.Algorithm;

/** An Ed25519 private key. Immutable and thread-safe. Bouncy Castle does all arithmetic on the secret. */
public final class SigningKey {
    private final Ed25519PrivateKeyParameters secret;
    private final VerifyingKey verifyingKey;

    private SigningKey(Ed25519PrivateKeyParameters secret) {
        this.secret = secret;
        this.verifyingKey = VerifyingKey.fromRaw(secret.generatePublicKey().getEncoded());
    }

    /** Makes a new key from the system's secure source of randomness. */
    public static SigningKey generate() {
        return new SigningKey(new Ed25519PrivateKeyParameters(new SecureRandom()));
    }

    /**
     * Makes a key from the secret seed of RFC 8032.
     *
     * @throws IllegalArgumentException if {@code seed} is not 32 bytes long
     */
    public static SigningKey fromSeed(byte[] seed) {
        if (seed.length != KeyMaterial.LENGTH) {
            throw new IllegalArgumentException("an Ed25519 seed has 32 bytes, not " + seed.length);
        }
        return new SigningKey(new Ed25519PrivateKeyParameters(seed));
    }

    /** Reads PKCS#8 (version 1 or 2, PEM or DER) or a JWK. A public half that does not match is refused. */
    public static SigningKey parse(byte[] content) throws KeyFormatException {
        KeyMaterial material = KeyFile.parse(content);
        if (!material.isPrivate()) {
            throw new KeyFormatException("this is a public key, which cannot sign; use the private key:"
                    + " a PEM file with BEGIN PRIVATE KEY, or a JWK with a \"d\" member");
        }
        return of(material);
    }

    /** Reads a file in any of the formats of {@link #parse}. */
    public static SigningKey read(Path file) throws IOException, KeyFormatException {
        return parse(KeyFile.read(file));
    }

    static SigningKey of(KeyMaterial material) throws KeyFormatException {
        SigningKey key = fromSeed(material.key());
        byte[] stated = material.statedPublicKey();
        if (stated != null && !Arrays.equals(stated, key.verifyingKey.raw())) {
            throw new KeyFormatException(
                    "the public half of this key does not belong to its private half; export the key again");
        }
        return key;
    }

    /**
     * Writes the key as PKCS#8 PEM to a new file that only its owner can read (mode 0600).
     *
     * @throws java.nio.file.FileAlreadyExistsException if the file exists; it is left as it was
     */
    public void writeNew(Path file) throws IOException {
        String pem = Pem.write("PRIVATE KEY", Pkix.writePkcs8(secret.getEncoded()));
        SecretFile.create(file, pem.getBytes(US_ASCII));
    }

    /** Returns the 64-byte signature of {@code message}. */
    public byte[] sign(byte[] message) {
        byte[] signature = new byte[Ed25519PrivateKeyParameters.SIGNATURE_SIZE];
        secret.sign(Algorithm.Ed25519, null, message, 0, message.length, signature, 0);
        return signature;
    }

    /** Returns the public half. */
    public VerifyingKey verifyingKey() {
        return verifyingKey;
    }

    /** Names the key by its public half. */
    @Override
    public String toString() {
        return "SigningKey[" + verifyingKey + "]";
    }
}

package dev.um4j.benchmarks;

import dev.um4j.crypto.SigningKey;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PublicKey;
import java.security.Signature;
import java.security.spec.X509EncodedKeySpec;
import org.bouncycastle.math.ec.rfc8032.Ed25519;
import org.jspecify.annotations.Nullable;

/** One signature with its known verdict, and its key in the form that suits each contender. */
final class SignedMessage {
    final byte[] rawKey;
    final byte[] message;
    final byte[] signature;
    private final boolean valid;
    private final Ed25519.@Nullable PublicPoint decodedKey;
    private final PublicKey correttoKey;

    /** A bad signature is one whose message was changed, so that no contender can refuse it early. */
    SignedMessage(SigningKey key, byte[] message, boolean valid, Signers signers, KeyFactory corretto)
            throws GeneralSecurityException {
        this.rawKey = key.verifyingKey().raw();
        this.signature = key.sign(message);
        this.message = message.clone();
        this.message[0] ^= (byte) (valid ? 0 : 1);
        this.valid = valid;
        this.decodedKey = signers == Signers.SIXTEEN ? Ed25519.validatePublicKeyPartialExport(rawKey, 0) : null;
        // Importing a key is left out of Corretto's time even for a new signer, which favours it.
        this.correttoKey = corretto.generatePublic(
                new X509EncodedKeySpec(key.verifyingKey().spki()));
    }

    boolean verifyWithBouncyCastle() {
        return decodedKey == null
                ? Ed25519.verify(signature, 0, rawKey, 0, message, 0, message.length)
                : Ed25519.verify(signature, 0, decodedKey, message, 0, message.length);
    }

    boolean verifyWithCorretto(Signature verifier) throws GeneralSecurityException {
        verifier.initVerify(correttoKey);
        verifier.update(message);
        return verifier.verify(signature);
    }

    void check(boolean verdict) {
        if (verdict != valid) {
            throw new IllegalStateException("wrong verdict: " + verdict);
        }
    }
}

package dev.um4j.crypto.jwe;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWECryptoParts;
import com.nimbusds.jose.JWEHeader;
import com.nimbusds.jose.crypto.impl.ECDHCryptoProvider;
import com.nimbusds.jose.util.Base64URL;
import dev.um4j.crypto.KeyFormatException;
import java.security.GeneralSecurityException;
import java.util.Set;
import javax.crypto.SecretKey;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;

/**
 * Nimbus's ECDH-ES, given the shared secret. Its own X25519 classes need Tink for that one step, which the JDK can do,
 * so this takes their place. Key derivation, key wrapping and content encryption are all Nimbus's.
 */
final class EcdhEs extends ECDHCryptoProvider {
    private static final int MAX_COMPRESSED_BYTES = 0;

    private final DecryptionKey own;

    EcdhEs(DecryptionKey own, @Nullable SecretKey contentKey) throws JOSEException {
        super(com.nimbusds.jose.jwk.Curve.parse(own.recipientKey().curve().id()), contentKey);
        this.own = own;
    }

    @Override
    public Set<com.nimbusds.jose.jwk.Curve> supportedEllipticCurves() {
        return Set.of(com.nimbusds.jose.jwk.Curve.X25519, com.nimbusds.jose.jwk.Curve.P_256);
    }

    JWECryptoParts encrypt(JWEHeader header, RecipientKey recipient, byte[] plaintext, byte[] aad)
            throws JOSEException {
        return encryptWithZ(header, agree(recipient), plaintext, aad);
    }

    byte[] decrypt(JWEHeader header, JWECryptoParts parts, byte[] aad) throws JOSEException {
        Base64URL iv = parts.getInitializationVector();
        SecretKey shared = agree(ephemeralKey(header));
        return decryptWithZ(
                header,
                aad,
                shared,
                parts.getEncryptedKey(),
                iv,
                parts.getCipherText(),
                parts.getAuthenticationTag(),
                MAX_COMPRESSED_BYTES);
    }

    /** The sender's key is checked like any other, which rules out invalid-curve and small-order attacks. */
    private static RecipientKey ephemeralKey(JWEHeader header) throws JOSEException {
        if (header.getEphemeralPublicKey() == null) {
            throw new JOSEException("the header has no epk");
        }
        try {
            return AgreementJwk.read(header.getEphemeralPublicKey().toJSONObject())
                    .publicKey();
        } catch (KeyFormatException e) {
            throw new JOSEException("the header's epk is unusable", e);
        }
    }

    private SecretKey agree(RecipientKey peer) throws JOSEException {
        try {
            return new SecretKeySpec(own.sharedSecret(peer), "AES");
        } catch (GeneralSecurityException e) {
            throw new JOSEException("no key can be agreed", e);
        }
    }
}

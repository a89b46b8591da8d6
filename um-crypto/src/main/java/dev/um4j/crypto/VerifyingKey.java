package dev.um4j.crypto;

import dev.um4j.crypto.internal.keys.DidKey;
import dev.um4j.crypto.internal.keys.KeyFile;
import dev.um4j.crypto.internal.keys.KeyMaterial;
import dev.um4j.crypto.internal.keys.Pem;
import dev.um4j.crypto.internal.keys.Pkix;
import dev.um4j.crypto.internal.verify.Claim;
import dev.um4j.crypto.internal.verify.Sha512;
import dev.um4j.crypto.internal.verify.Signers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An Ed25519 public key. Immutable and thread-safe.
 *
 * <p>Making one is cheap, because the curve point is decoded only when it is needed. Any 32 bytes therefore make a key;
 * one that is not {@linkplain #isUsable() usable} verifies nothing.
 */
public final class VerifyingKey {
    private final byte[] raw;

    private VerifyingKey(byte[] raw) {
        this.raw = raw;
    }

    /**
     * Makes a key from its RFC 8032 encoding.
     *
     * @throws IllegalArgumentException if {@code raw} is not 32 bytes long
     */
    public static VerifyingKey fromRaw(byte[] raw) {
        if (raw.length != KeyMaterial.LENGTH) {
            throw new IllegalArgumentException("an Ed25519 public key has 32 bytes, not " + raw.length);
        }
        return new VerifyingKey(raw.clone());
    }

    /** Reads a DER SubjectPublicKeyInfo. */
    public static VerifyingKey fromSpki(byte[] der) throws KeyFormatException {
        return new VerifyingKey(Pkix.readSpki(der));
    }

    /** Reads a {@code did:key}. A {@code #fragment} is ignored. */
    public static VerifyingKey fromDidKey(String did) throws KeyFormatException {
        return new VerifyingKey(DidKey.decode(did));
    }

    /** Reads SPKI (PEM or DER), a JWK or a did:key. Given a private key, it takes the public half. */
    public static VerifyingKey parse(byte[] content) throws KeyFormatException {
        KeyMaterial material = KeyFile.parse(content);
        return material.isPrivate() ? SigningKey.of(material).verifyingKey() : new VerifyingKey(material.key());
    }

    /** Reads a file in any of the formats of {@link #parse}. */
    public static VerifyingKey read(Path file) throws IOException, KeyFormatException {
        return parse(KeyFile.read(file));
    }

    /** Returns the 32 bytes of the RFC 8032 encoding. */
    public byte[] raw() {
        return raw.clone();
    }

    /** Returns the DER SubjectPublicKeyInfo. */
    public byte[] spki() {
        return Pkix.writeSpki(raw);
    }

    /** Returns the {@code did:key}, without a fragment. */
    public String didKey() {
        return DidKey.encode(raw);
    }

    /** Returns the SubjectPublicKeyInfo as PEM text. */
    public String pem() {
        return Pem.write("PUBLIC KEY", spki());
    }

    /** Tells whether the key is the canonical encoding of a curve point that is not of small order. */
    public boolean isUsable() {
        return Signers.isUsable(raw);
    }

    /** Tells whether {@code signature} is this key's signature of {@code message}. One of a wrong length is not. */
    public boolean verify(byte[] message, byte[] signature) {
        Claim claim = claim(new Sha512(), message, 0, message.length, signature);
        return claim != null && claim.holds();
    }

    @Nullable
    Claim claim(Sha512 sha512, byte[] message, int offset, int length, byte[] signature) {
        return Claim.of(sha512, raw, message, offset, length, signature);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof VerifyingKey key && Arrays.equals(raw, key.raw);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(raw);
    }

    /** Returns the {@link #didKey()}. */
    @Override
    public String toString() {
        return didKey();
    }
}

package dev.um4j.crypto.internal.keys;

import org.jspecify.annotations.Nullable;

/** What a key file held: a public key, or a seed and perhaps the public key that the file states for it. */
public final class KeyMaterial {
    /** Bytes in an Ed25519 public key, and in a seed. */
    public static final int LENGTH = 32;

    private final boolean isPrivate;
    private final byte[] key;
    private final byte @Nullable [] statedPublicKey;

    private KeyMaterial(boolean isPrivate, byte[] key, byte @Nullable [] statedPublicKey) {
        this.isPrivate = isPrivate;
        this.key = key;
        this.statedPublicKey = statedPublicKey;
    }

    static KeyMaterial ofPublic(byte[] key) {
        return new KeyMaterial(false, key, null);
    }

    static KeyMaterial ofPrivate(byte[] seed, byte @Nullable [] statedPublicKey) {
        return new KeyMaterial(true, seed, statedPublicKey);
    }

    public boolean isPrivate() {
        return isPrivate;
    }

    /** Returns the seed of a private key, or else the public key. */
    public byte[] key() {
        return key;
    }

    public byte @Nullable [] statedPublicKey() {
        return statedPublicKey;
    }
}

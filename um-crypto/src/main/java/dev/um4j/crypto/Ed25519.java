package dev.um4j.crypto;

import dev.um4j.crypto.internal.verify.Backends;

/** Facts about this JVM's Ed25519 verifier. */
public final class Ed25519 {
    private Ed25519() {}

    /** Names the arithmetic that batches use once the JVM is warm, such as {@code scalar} or {@code vector (8 lanes)}. */
    public static String backend() {
        return Backends.describe();
    }
}

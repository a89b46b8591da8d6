package dev.um4j.crypto.internal.verify;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** The JDK's SHA-512, which has an intrinsic. */
public final class Sha512 {
    private Sha512() {}

    public static MessageDigest create() {
        try {
            return MessageDigest.getInstance("SHA-512");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("this JVM has no SHA-512, which Ed25519 needs", e);
        }
    }
}

package dev.um4j.crypto.internal.verify;

import dev.um4j.crypto.internal.curve.Words;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A public key's encoding, as the key of a map. Its hash differs in each process, so collisions cannot be prepared. */
final class KeyId {
    private static final long SALT = System.nanoTime();
    private static final long MIXER = 0x9e3779b97f4a7c15L;

    private final long[] words;
    private final int hash;

    KeyId(byte[] raw) {
        words = Words.read(raw, 0, 4);
        long mixed = SALT;
        for (long word : words) {
            mixed = (mixed ^ word) * MIXER ^ Math.multiplyHigh(mixed ^ word, MIXER);
        }
        hash = Long.hashCode(mixed);
    }

    long[] words() {
        return words;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof KeyId id && hash == id.hash && Arrays.equals(words, id.words);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}

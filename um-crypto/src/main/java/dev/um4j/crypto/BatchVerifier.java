package dev.um4j.crypto;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;

/** Verifies many signatures, with a verdict for each. Reusable and cheap to create, but not thread-safe. */
public final class BatchVerifier {
    private final BitSet valid = new BitSet();
    private int size;

    private BatchVerifier() {}

    /** Makes an empty batch. */
    public static BatchVerifier create() {
        return new BatchVerifier();
    }

    /** Adds a signature of the whole of {@code message}, and returns its position in the batch. */
    public int add(VerifyingKey key, byte[] message, byte[] signature) {
        return add(key, message, 0, message.length, signature);
    }

    /** Adds a signature of part of {@code message}, and returns its position. The arrays may be reused at once. */
    public int add(VerifyingKey key, byte[] message, int offset, int length, byte[] signature) {
        Objects.checkFromIndexSize(offset, length, message.length);
        valid.set(size, key.verify(Arrays.copyOfRange(message, offset, offset + length), signature));
        return size++;
    }

    /** Returns how many signatures were added since the last {@link #verify()}. */
    public int size() {
        return size;
    }

    /** Returns the verdict of each signature, by position, and empties the batch. */
    public boolean[] verify() {
        boolean[] verdicts = new boolean[size];
        for (int i = 0; i < size; i++) {
            verdicts[i] = valid.get(i);
        }
        size = 0;
        return verdicts;
    }
}

package dev.um4j.crypto.internal.verify;

import dev.um4j.crypto.internal.curve.Addend;
import dev.um4j.crypto.internal.curve.Multiples;
import org.jspecify.annotations.Nullable;

/**
 * A usable public key, decoded. Threads share signers without locks: the final fields publish the arithmetic safely, and
 * the other two are hints, for which a lost update does no harm.
 */
final class Signer {
    final KeyId id;
    final Addend point;
    final @Nullable Multiples comb;

    /** Single checks since it last asked for a comb. */
    int uses;
    /** Whether it was looked up since a newcomer last wanted its place in the cache. */
    boolean wanted;

    Signer(KeyId id, Addend point, @Nullable Multiples comb) {
        this.id = id;
        this.point = point;
        this.comb = comb;
    }
}

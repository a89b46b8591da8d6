package dev.um4j.trust;

import dev.um4j.trust.internal.SelfDescribingDids;

/** Finds the keys behind a DID or a DID URL. Implementations must be thread-safe. */
@FunctionalInterface
public interface KeyResolver {

    /** Never throws for a bad reference or an unreachable host: those are {@link KeyResolution.Unresolved}. */
    KeyResolution resolve(String keyRef, KeyPurpose purpose);

    /** Returns the resolver for did:key and did:jwk, which spell out their keys. It fetches nothing. */
    static KeyResolver offline() {
        return SelfDescribingDids::resolve;
    }
}

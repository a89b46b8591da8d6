package dev.um4j.evaluation.internal;

import dev.um4j.crypto.VerifyingKey;
import dev.um4j.trust.KeyPurpose;
import dev.um4j.trust.KeyResolver;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The keys behind the DIDs that one manifest names. The number looked up is bounded, since each may be a fetch. */
final class Keys {
    private static final int MOST_LOOKUPS = 16;

    private record Lookup(String did, KeyPurpose purpose) {}

    private final KeyResolver resolver;
    private final Map<Lookup, List<VerifyingKey>> known = new HashMap<>();

    Keys(KeyResolver resolver) {
        this.resolver = resolver;
    }

    /** Returns no keys for a DID that cannot be resolved. */
    List<VerifyingKey> of(String did, KeyPurpose purpose) {
        Lookup lookup = new Lookup(did, purpose);
        return known.size() < MOST_LOOKUPS
                ? known.computeIfAbsent(
                        lookup, absent -> resolver.resolve(did, purpose).keys())
                : known.getOrDefault(lookup, List.of());
    }
}

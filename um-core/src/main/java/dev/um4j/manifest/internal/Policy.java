package dev.um4j.manifest.internal;

import dev.um4j.crypto.VerifyingKey;
import dev.um4j.json.Limits;
import dev.um4j.trust.KeyResolver;
import dev.um4j.trust.StatusChecker;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A validator's settings. With no pinned keys, any signer is accepted. */
public record Policy(
        Clock clock,
        boolean checkTime,
        boolean strict,
        Limits limits,
        boolean requireSignature,
        Set<VerifyingKey> pinned,
        @Nullable KeyResolver keyResolver,
        @Nullable StatusChecker statusChecker,
        boolean requireActive) {

    public Policy at(Instant now) {
        Clock fixed = Clock.fixed(now, ZoneOffset.UTC);
        return new Policy(
                fixed, true, strict, limits, requireSignature, pinned, keyResolver, statusChecker, requireActive);
    }
}

package dev.um4j.trust;

import org.jspecify.annotations.Nullable;

/** Looks up whether a manifest has been revoked. Implementations must be thread-safe. */
@FunctionalInterface
public interface StatusChecker {

    /**
     * Never throws for an endpoint that fails: that is {@link RevocationStatus#UNCHECKED}. The signature covers only
     * {@code manifestId}; whoever passed the manifest on could have changed or removed the other two.
     */
    StatusReport check(String manifestId, @Nullable String statusRef, @Nullable String revocationCursor);
}

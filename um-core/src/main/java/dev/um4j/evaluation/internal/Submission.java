package dev.um4j.evaluation.internal;

import static dev.um4j.manifest.ManifestVersion.V0_4;

import dev.um4j.json.JsonValue;
import dev.um4j.json.Limits;
import dev.um4j.json.internal.Name;
import dev.um4j.manifest.Manifest;
import dev.um4j.manifest.Signer;
import dev.um4j.manifest.internal.LaterTerms;
import dev.um4j.manifest.internal.Terms;
import dev.um4j.manifest.internal.TimeRules;
import dev.um4j.trust.KeyPurpose;
import dev.um4j.trust.KeyResolver;
import java.time.Instant;

/**
 * An accepted manifest and the circumstances in which it is evaluated.
 *
 * @param tierFloor the higher of the tier that the caller requires and the one that the manifest declares
 */
record Submission(Manifest manifest, Intent intent, Instant now, Keys keys, Limits limits, int tierFloor) {

    static Submission of(Manifest manifest, Intent intent, Instant now, KeyResolver resolver, Limits limits) {
        int floor = Math.max(intent.trust().requiredTier(), declaredTier(manifest, manifest.json()));
        return new Submission(manifest, intent, now, new Keys(resolver), limits, floor);
    }

    JsonValue get(Name member) {
        return Members.get(manifest.json(), member);
    }

    /** Up to version 0.2, consents have names and nothing has a tier or a floor. */
    boolean isEarly() {
        return manifest.version().hasNamedConsents();
    }

    /** Only version 0.4 defines bindings and proofs. In any other they are unknown members. */
    boolean canBind() {
        return manifest.version() == V0_4;
    }

    int declaredTier(JsonValue entry) {
        return declaredTier(manifest, entry);
    }

    private static int declaredTier(Manifest manifest, JsonValue object) {
        JsonValue tier = Members.get(object, LaterTerms.REQUIRED_TRUST_TIER);
        return manifest.version().hasNamedConsents() ? 0 : (int) tier.asLong().orElse(0);
    }

    /** Tells whether the key that signed, found through its {@code keyRef}, is one that the subject authorises. */
    boolean isSignedBySubject() {
        Signer signer = manifest.signer().orElse(null);
        return signer != null
                && signer.keyRefResolved()
                && keys.of(manifest.subject(), KeyPurpose.MANIFEST_SIGNATURE).contains(signer.key());
    }

    boolean hasExpired(JsonValue entry) {
        Instant expiresAt = Members.time(entry, Terms.EXPIRES_AT);
        return expiresAt != null && TimeRules.isExpired(expiresAt, now);
    }

    /** Tells whether a time of the entry is further ahead than a slow clock can explain. */
    boolean isAhead(JsonValue entry, Name member) {
        Instant time = Members.time(entry, member);
        return time != null && TimeRules.isEarly(time, now);
    }
}

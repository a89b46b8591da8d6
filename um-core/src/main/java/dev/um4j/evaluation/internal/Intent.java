package dev.um4j.evaluation.internal;

import dev.um4j.evaluation.AssuranceClass;
import dev.um4j.evaluation.Decrypter;
import dev.um4j.json.internal.Name;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An evaluation context's settings, grouped by who reads them. */
public record Intent(@Nullable Instant now, Use use, Wanted wanted, Trust trust, Openers openers, Stamp stamp) {
    public static final int HIGHEST_SUPPORTED_TIER = 1;
    public static final Set<String> CORE_DELEGATION_SCOPES = Set.of(
            "spatial.session",
            "spatial.navigation",
            "social.messaging",
            "social.presence",
            "commerce.transaction",
            "identity.attestation");

    /** What is to be done with facets. Purpose and scope are encoded once, to be compared in place. */
    public record Use(
            @Nullable Name purpose,
            List<Name> scope,
            Set<String> conditions,
            @Nullable Decrypter decrypter) {}

    /** What to project. No facets means all of them. */
    public record Wanted(
            List<String> facets, Set<String> claimTypes, Set<String> pointerTypes, Set<String> delegationScopes) {}

    public record Trust(
            int maxTier,
            int requiredTier,
            Set<String> attesters,
            @Nullable Challenge challenge,
            AssuranceClass assurance) {}

    public record Challenge(String nonce, String audience) {}

    /** Which named consents open which entries of version 0.1 and 0.2. */
    public record Openers(Map<String, List<String>> shards, Map<String, List<String>> pointers) {}

    /** What a receipt says of its making. */
    public record Stamp(
            @Nullable String evaluatorId, @Nullable String exchangeId, boolean dated) {}
}

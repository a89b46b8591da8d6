package dev.um4j.edge.internal.displays;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.um4j.crypto.KeyFormatException;
import dev.um4j.crypto.VerifyingKey;
import dev.um4j.edge.internal.venue.Venue;
import dev.um4j.json.JsonValue;
import dev.um4j.manifest.Manifest;
import dev.um4j.manifest.Shard;
import dev.um4j.manifest.Validator;
import dev.um4j.problem.RejectedException;
import dev.um4j.resolver.internal.store.Texts;
import dev.um4j.server.internal.http.ApiException;
import io.micronaut.http.HttpStatus;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.Base64;
import java.util.Optional;
import java.util.UUID;

/** Checks that a device's manifest is for this venue, and that the sender holds the key of its subject. */
@Singleton
public final class Registration {
    private final Cache<String, Boolean> challenges = Caffeine.newBuilder()
            .maximumSize(10_000)
            .expireAfterWrite(Duration.ofMinutes(2))
            .build();
    private final Validator validator;
    private final Venue venue;

    /** What a device says of itself. */
    public record Applicant(String did, String name, boolean proofOfPlay) {}

    /** Anyone may apply, so this validator fetches nothing. */
    Registration(Venue venue, Clock clock) {
        this.validator = Validator.builder().clock(clock).build();
        this.venue = venue;
    }

    public String newChallenge() {
        String challenge = UUID.randomUUID().toString();
        challenges.put(challenge, true);
        return challenge;
    }

    /** Reads {@code {"manifest","challenge","proof"}}, or throws the refusal. */
    public Applicant check(JsonValue request) {
        String challenge = request.get("challenge").asString().orElse("");
        if (challenges.asMap().remove(challenge) == null) {
            throw refusal(
                    "bad_challenge", "The challenge is unknown, used or over two minutes old. Ask for a new one.");
        }
        Manifest manifest;
        try {
            manifest = validator.validate(request.get("manifest").bytes()).manifest();
        } catch (RejectedException e) {
            throw refusal("invalid_manifest", "The device's manifest is not valid: " + e.getMessage());
        }
        Shard identity = manifest.shard("deviceIdentity")
                .orElseThrow(() -> refusal("not_a_device", "The manifest has no deviceIdentity shard."));
        Optional<String> claimedVenue = manifest.shard("venueAssociation")
                .flatMap(shard -> shard.ref().or(() -> shard.entity().get("@id").asString()));
        if (!claimedVenue.equals(Optional.of(venue.did()))) {
            throw refusal("wrong_venue", "The manifest's venueAssociation must name this venue, " + venue.did() + ".");
        }
        if (!isProved(manifest, challenge, request.get("proof").asString().orElse(""))) {
            throw refusal("bad_proof", "The proof must be a signature by the manifest's subject, an Ed25519 did:key.");
        }
        String name = identity.entity()
                .get("name")
                .asString()
                .filter(text -> Texts.isLine(text, Texts.NAME))
                .orElse("Display");
        return new Applicant(manifest.subject(), name, manifest.allows("telemetry.proofOfPlay"));
    }

    /** The manifest names the venue, so a proof made for another venue is of no use here. */
    private static boolean isProved(Manifest manifest, String challenge, String proof) {
        String message = "um-edge-registration\n" + challenge + "\n"
                + new String(manifest.json().canonical(), UTF_8);
        try {
            VerifyingKey key = VerifyingKey.fromDidKey(manifest.subject());
            return key.didKey().equals(manifest.subject())
                    && key.verify(
                            message.getBytes(UTF_8), Base64.getUrlDecoder().decode(proof));
        } catch (KeyFormatException | IllegalArgumentException e) {
            return false;
        }
    }

    private static ApiException refusal(String code, String message) {
        return new ApiException(HttpStatus.UNPROCESSABLE_ENTITY, code, message);
    }
}

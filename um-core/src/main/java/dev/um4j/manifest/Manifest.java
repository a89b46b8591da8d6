package dev.um4j.manifest;

import dev.um4j.json.JsonValue;
import dev.um4j.json.internal.Name;
import dev.um4j.manifest.internal.Envelope;
import dev.um4j.manifest.internal.Terms;
import dev.um4j.manifest.internal.TimeRules;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A manifest that a {@link Validator} accepted: an immutable, thread-safe view of its bytes. It was valid when it was
 * checked; if you keep it, ask {@link #isValidAt} before each use.
 */
public final class Manifest {
    private final Envelope envelope;
    private final @Nullable Signer signer;

    Manifest(Envelope envelope, @Nullable Signer signer) {
        this.envelope = envelope;
        this.signer = signer;
    }

    /** Starts a new manifest about a subject, usually a DID. */
    public static ManifestBuilder builder(String subject) {
        return new ManifestBuilder(subject);
    }

    /** Returns the UMID. */
    public String id() {
        return json().get("@id").asString().orElseThrow();
    }

    public List<String> types() {
        return Entry.typesOf(json());
    }

    public ManifestVersion version() {
        return envelope.version();
    }

    public String subject() {
        return envelope.json().get(Terms.SUBJECT).asString().orElseThrow();
    }

    public Instant issuedAt() {
        return envelope.issuedAt();
    }

    public Instant expiresAt() {
        return envelope.expiresAt();
    }

    /** Returns whether the time window holds the instant, by the rule that the validator applies. */
    public boolean isValidAt(Instant now) {
        return !TimeRules.isExpired(expiresAt(), now) && !TimeRules.isEarly(issuedAt(), now);
    }

    /** Returns who signed. It is empty for version 0.1. */
    public Optional<Signer> signer() {
        return Optional.ofNullable(signer);
    }

    /**
     * Returns the entries of {@code facets} and, up to version 0.2, of {@code shards}, whatever the consents say. An
     * {@code Evaluator} gives only those that may be used.
     */
    public List<Shard> shards() {
        if (!version().hasNamedConsents()) {
            return entries(Terms.FACETS, Shard::of);
        }
        List<Shard> shards = new ArrayList<>(entries(Terms.SHARDS, Shard::of, Shard::named));
        shards.addAll(entries(Terms.FACETS, Shard::of));
        return Collections.unmodifiableList(shards);
    }

    /** Returns the first shard with the given name. */
    public Optional<Shard> shard(String name) {
        return named(shards(), name).findFirst();
    }

    public List<Pointer> pointers() {
        return entries(Terms.POINTERS, Pointer::of, Pointer::named);
    }

    /** Returns the first pointer with the given name. */
    public Optional<Pointer> pointer(String name) {
        return named(pointers(), name).findFirst();
    }

    public List<Claim> claims() {
        return entries(Terms.CLAIMS, Claim::new);
    }

    /** Returns the claims with the given name. Several issuers may each make one. */
    public List<Claim> claims(String name) {
        return named(claims(), name).toList();
    }

    public List<Consent> consents() {
        return entries(Terms.CONSENTS, Consent::new);
    }

    /**
     * Returns true only if a consent has this name, and every consent with it is exactly {@code allowed}. From version
     * 0.3 consents have no names, so this is false: ask an {@code Evaluator}.
     */
    public boolean allows(String consentName) {
        return namedConsents().getOrDefault(consentName, false);
    }

    /** Returns what {@link #allows} would for each name that a consent has, in document order. */
    public Map<String, Boolean> namedConsents() {
        if (!version().hasNamedConsents()) {
            return Map.of();
        }
        Map<String, Boolean> allowed = new LinkedHashMap<>();
        for (Consent consent : consents()) {
            consent.name().ifPresent(name -> allowed.merge(name, consent.isAllowed(), Boolean::logicalAnd));
        }
        return Collections.unmodifiableMap(allowed);
    }

    public List<Device> devices() {
        return entries(Terms.DEVICES, Device::new);
    }

    /**
     * Returns the whole document, unknown members included. The signature covers all of it but {@code signature} and,
     * in version 0.4, {@code presentationProof} and {@code postQuantumSignature}.
     */
    public JsonValue json() {
        return envelope.json();
    }

    /** Names the manifest without showing its data, so that it is safe to log. */
    @Override
    public String toString() {
        return "Manifest " + json().get("@id");
    }

    private <T> List<T> entries(Name section, Function<JsonValue, T> view) {
        return entries(section, view, (name, value) -> view.apply(value));
    }

    /** Also reads the early spelling, a map from name to value. */
    private <T> List<T> entries(Name section, Function<JsonValue, T> view, BiFunction<String, JsonValue, T> early) {
        JsonValue json = envelope.json().get(section);
        List<T> entries = new ArrayList<>();
        for (JsonValue entry : json.elements()) {
            entries.add(view.apply(entry));
        }
        json.members().forEach((name, value) -> entries.add(early.apply(name, value)));
        return Collections.unmodifiableList(entries);
    }

    private static <T extends Entry> Stream<T> named(List<T> entries, String name) {
        return entries.stream().filter(entry -> entry.name().equals(Optional.of(name)));
    }
}

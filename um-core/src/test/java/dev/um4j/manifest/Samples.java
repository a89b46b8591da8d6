package dev.um4j.manifest;

import dev.um4j.crypto.SigningKey;
import dev.um4j.json.Json;
import dev.um4j.json.JsonValue;
import dev.um4j.problem.Problem;
import dev.um4j.problem.RejectedException;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Manifests, keys and a fixed clock for tests. */
public final class Samples {
    public static final Instant NOW = Instant.parse("2026-03-01T12:00:00Z");
    public static final Clock CLOCK = Clock.fixed(NOW, ZoneOffset.UTC);
    public static final SigningKey ISSUER = key(1);
    public static final SigningKey STRANGER = key(2);

    private Samples() {}

    public static SigningKey key(int fill) {
        byte[] seed = new byte[32];
        Arrays.fill(seed, (byte) fill);
        return SigningKey.fromSeed(seed);
    }

    public static ManifestBuilder draft() {
        return Manifest.builder("did:example:gallery").clock(CLOCK);
    }

    public static JsonValue unsigned() {
        return draft().version(ManifestVersion.V0_1).build();
    }

    public static JsonValue signed() {
        return draft().consent("publicDisplay", false).sign(ISSUER);
    }

    public static Validator.Builder validator() {
        return Validator.builder().clock(CLOCK);
    }

    public static Verdict validate(JsonValue manifest) {
        return validator().build().validate(manifest.bytes());
    }

    /** Returns a copy with the member at a path such as {@code signature/value} set, or removed if null. */
    public static JsonValue with(JsonValue object, String path, Object value) {
        String[] steps = path.split("/", 2);
        Map<String, Object> members = new LinkedHashMap<>(object.members());
        members.compute(steps[0], (name, old) -> steps.length == 1 ? value : with(object.get(name), steps[1], value));
        return Json.valueOf(members);
    }

    /** Parses JSON that is written with single quotes. */
    public static JsonValue json(String text) {
        try {
            return Json.parse(text.replace('\'', '"'));
        } catch (RejectedException e) {
            throw new IllegalArgumentException(e);
        }
    }

    /** Returns each problem as its code and pointer. */
    public static List<String> brief(List<Problem> problems) {
        return problems.stream()
                .map(problem -> problem.code().id() + " " + problem.pointer())
                .toList();
    }
}

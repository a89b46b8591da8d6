package dev.um4j.evaluation.internal;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.um4j.json.Json;
import dev.um4j.json.JsonValue;
import dev.um4j.manifest.internal.Sha256;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Puts an SD-JWT's disclosures into its payload, by RFC 9901, section 7.1. */
final class Disclosures {
    private static final int DEEPEST = 64;
    private static final String HIDDEN_MEMBERS = "_sd";
    private static final String HIDDEN_ELEMENT = "...";

    private final Map<String, List<JsonValue>> unused = new HashMap<>();
    private final Set<String> digestsSeen = new HashSet<>();
    private boolean malformed;

    private Disclosures() {}

    /** Returns null if a disclosure is malformed, repeated or not referred to. */
    static @Nullable JsonValue apply(JsonValue payload, List<String> encoded) {
        Disclosures disclosures = new Disclosures();
        for (String text : encoded) {
            JsonValue disclosure = Jwt.decode(text);
            if (disclosure == null
                    || disclosures.unused.put(Sha256.base64url(text.getBytes(US_ASCII)), disclosure.elements())
                            != null) {
                return null;
            }
        }
        Object expanded = disclosures.expand(payload, 0);
        return disclosures.malformed || !disclosures.unused.isEmpty() ? null : Json.valueOf(expanded);
    }

    private Object expand(JsonValue value, int depth) {
        malformed |= depth > DEEPEST;
        if (malformed) {
            return value;
        }
        return switch (value.kind()) {
            case OBJECT -> object(value, depth + 1);
            case ARRAY -> array(value, depth + 1);
            default -> value;
        };
    }

    private Object object(JsonValue object, int depth) {
        Map<String, JsonValue> members = new LinkedHashMap<>(object.members());
        members.remove(HIDDEN_MEMBERS);
        for (JsonValue digest : object.get(HIDDEN_MEMBERS).elements()) {
            List<JsonValue> saltNameValue = take(digest, 3);
            if (saltNameValue != null) {
                String name = saltNameValue.get(1).asString().orElse(HIDDEN_MEMBERS);
                malformed |= name.equals(HIDDEN_MEMBERS) || name.equals(HIDDEN_ELEMENT) || members.containsKey(name);
                members.put(name, saltNameValue.get(2));
            }
        }
        Map<String, Object> expanded = new LinkedHashMap<>();
        members.forEach((name, value) -> expanded.put(name, expand(value, depth)));
        return expanded;
    }

    private Object array(JsonValue array, int depth) {
        List<Object> expanded = new ArrayList<>();
        for (JsonValue element : array.elements()) {
            if (!element.members().keySet().equals(Set.of(HIDDEN_ELEMENT))) {
                expanded.add(expand(element, depth));
                continue;
            }
            List<JsonValue> saltValue = take(element.get(HIDDEN_ELEMENT), 2);
            if (saltValue != null) {
                expanded.add(expand(saltValue.get(1), depth));
            }
        }
        return expanded;
    }

    /** Returns null for a digest whose disclosure the holder kept back. */
    private @Nullable List<JsonValue> take(JsonValue digest, int length) {
        String text = digest.asString().orElse("");
        List<JsonValue> disclosure = unused.remove(text);
        malformed |= !digestsSeen.add(text) || (disclosure != null && disclosure.size() != length);
        return malformed ? null : disclosure;
    }
}

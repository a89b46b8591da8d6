package dev.um4j.evaluation.internal;

import dev.um4j.json.JsonValue;
import dev.um4j.json.internal.IndexedValue;
import dev.um4j.json.internal.Name;
import dev.um4j.manifest.internal.Timestamps;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads members by names that are already encoded, and compares them in place. */
final class Members {
    private Members() {}

    static JsonValue get(JsonValue object, Name name) {
        return ((IndexedValue) object).get(name);
    }

    static boolean has(JsonValue object, Name name) {
        return get(object, name).exists();
    }

    /** Returns the empty string for anything but a string. */
    static String text(JsonValue object, Name name) {
        return get(object, name).asString().orElse("");
    }

    static List<String> texts(JsonValue object, Name name) {
        List<String> texts = new ArrayList<>();
        for (JsonValue element : get(object, name).elements()) {
            element.asString().ifPresent(texts::add);
        }
        return texts;
    }

    static @Nullable Instant time(JsonValue object, Name name) {
        return Timestamps.of(get(object, name));
    }

    static boolean isTrue(JsonValue object, Name name) {
        return get(object, name).asBoolean().orElse(false);
    }

    /** Tells whether the member is the string, or an array that holds it. */
    static boolean includes(JsonValue object, Name name, Name wanted) {
        IndexedValue member = ((IndexedValue) object).get(name);
        return member.index().includes(member.node(), wanted);
    }
}

package dev.um4j.conformance.internal;

import dev.um4j.json.JsonValue;
import java.nio.file.Path;

/** One entry of an {@code expected.json}. */
public record Fixture(Path file, String specVersion, JsonValue entry) {

    public String name() {
        return text("filename", "");
    }

    public String expectedResult() {
        return text("expectedResult", "");
    }

    public String reason() {
        return text("reason", "unspecified");
    }

    public String category() {
        return text("category", "unspecified");
    }

    public String level() {
        return text("conformanceLevel", "baseline");
    }

    private String text(String member, String otherwise) {
        return entry.get(member).asString().filter(text -> !text.isEmpty()).orElse(otherwise);
    }
}

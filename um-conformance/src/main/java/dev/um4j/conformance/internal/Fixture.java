package dev.um4j.conformance.internal;

import dev.um4j.json.Json;
import dev.um4j.json.JsonValue;
import dev.um4j.manifest.ManifestVersion;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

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

    /** Tells whether the entry asks for the six stages, and not for structure and signature alone. */
    public boolean isEvaluation() {
        return text("validationMode", "").equals("evaluation");
    }

    public JsonValue evaluationContext() {
        JsonValue context = entry.get("evaluationContext");
        return context.exists() ? context : Json.valueOf(Map.of());
    }

    /** From 0.3, a suite's structural contract includes the version: a sound manifest of another one fails it. */
    public Optional<String> requiredVersion() {
        return ManifestVersion.of(specVersion)
                .filter(version -> !version.hasNamedConsents())
                .map(String::valueOf);
    }

    private String text(String member, String otherwise) {
        return entry.get(member).asString().filter(text -> !text.isEmpty()).orElse(otherwise);
    }
}

package dev.um4j.conformance;

import dev.um4j.evaluation.Evaluation;
import dev.um4j.evaluation.EvaluationContext;
import dev.um4j.evaluation.Evaluator;
import dev.um4j.json.Json;
import dev.um4j.json.JsonValue;
import dev.um4j.manifest.Validator;
import dev.um4j.manifest.Verdict;
import java.io.IOException;
import java.io.InputStream;
import java.time.Clock;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Judges a fixture as the official runner expects: strictly, and against the clock only if the fixture has {@code
 * "__validate": "fresh"}. With {@code "evaluation"} there, it goes through the six stages. Immutable and thread-safe.
 */
public final class Adapter {
    private final Validator timeless = Validator.builder().strict().ignoreTtl().build();
    private final Validator timed;

    public Adapter(Clock clock) {
        timed = Validator.builder().strict().clock(clock).build();
    }

    /** Reads one fixture, no further than the size limit. */
    public Answer answer(InputStream fixture) throws IOException {
        return answer(fixture, Optional.empty());
    }

    Answer answer(InputStream fixture, Optional<String> requiredVersion) throws IOException {
        byte[] bytes = Json.readBounded(fixture, timeless.limits());
        Verdict verdict = timeless.validate(bytes);
        Optional<String> version = member(verdict, "manifestVersion");
        if (verdict.isAccepted() && requiredVersion.isPresent() && !requiredVersion.equals(version)) {
            return new Answer(false, "version " + requiredVersion.get() + " was asked for [unsupported-version]");
        }
        return switch (member(verdict, "__validate").orElse("")) {
            case "fresh" -> Answer.of(timed.validate(bytes));
            case "evaluation" ->
                Answer.of(Evaluator.of(timed)
                        .evaluate(bytes, EvaluationContext.withoutPurpose().build()));
            default -> Answer.of(verdict);
        };
    }

    Evaluation evaluate(InputStream fixture, JsonValue context) throws IOException {
        return Evaluator.of(timed)
                .evaluate(
                        Json.readBounded(fixture, timed.limits()),
                        EvaluationContext.from(context).build());
    }

    private static Optional<String> member(Verdict verdict, String name) {
        return verdict.untrustedJson().flatMap(json -> json.get(name).asString());
    }

    /** A verdict in the runner's terms. */
    public record Answer(boolean accepted, String reason) {
        static Answer of(Verdict verdict) {
            String errors = verdict.errors().stream()
                    .map(error -> error.message() + " [" + error.code().id() + "]")
                    .collect(Collectors.joining("; "));
            return new Answer(verdict.isAccepted(), verdict.isAccepted() ? "valid" : errors);
        }

        static Answer of(Evaluation evaluation) {
            String causes = evaluation.receipt().get("warnings").elements().stream()
                    .map(warning -> warning.get("message").asString().orElse("") + " ["
                            + warning.get("code").asString().orElse("") + "]")
                    .collect(Collectors.joining("; "));
            return new Answer(evaluation.isAccepted(), evaluation.isAccepted() ? "valid" : causes);
        }

        /** Returns {@code accept} or {@code reject}. */
        public String result() {
            return accepted ? "accept" : "reject";
        }

        /** Returns the line that the runner reads. */
        public String toJson() {
            return "{\"result\":" + Json.write(result()) + ",\"reason\":" + Json.write(reason) + "}";
        }
    }
}

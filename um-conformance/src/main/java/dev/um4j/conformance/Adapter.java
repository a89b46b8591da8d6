package dev.um4j.conformance;

import dev.um4j.json.Json;
import dev.um4j.manifest.Validator;
import dev.um4j.manifest.Verdict;
import java.io.IOException;
import java.io.InputStream;
import java.time.Clock;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Judges a fixture as the official runner expects: strictly, and against the clock only if the fixture has {@code
 * "__validate": "fresh"}. Immutable and thread-safe.
 */
public final class Adapter {
    private final Validator timeless = Validator.builder().strict().ignoreTtl().build();
    private final Validator timed;

    public Adapter(Clock clock) {
        timed = Validator.builder().strict().clock(clock).build();
    }

    /** Reads one fixture, no further than the size limit. */
    public Answer answer(InputStream fixture) throws IOException {
        byte[] bytes = Json.readBounded(fixture, timeless.limits());
        Verdict verdict = timeless.validate(bytes);
        boolean fresh = verdict.untrustedJson()
                .flatMap(json -> json.get("__validate").asString())
                .equals(Optional.of("fresh"));
        return Answer.of(fresh ? timed.validate(bytes) : verdict);
    }

    /** A verdict in the runner's terms. */
    public record Answer(boolean accepted, String reason) {
        static Answer of(Verdict verdict) {
            String errors = verdict.errors().stream()
                    .map(error -> error.message() + " [" + error.code().id() + "]")
                    .collect(Collectors.joining("; "));
            return new Answer(verdict.isAccepted(), verdict.isAccepted() ? "valid" : errors);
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

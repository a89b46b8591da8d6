package dev.um4j.client;

import dev.um4j.json.JsonValue;
import dev.um4j.problem.Problem;
import dev.um4j.problem.ProblemCode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** What a resolver made of one document that was sent to it. Immutable. */
public final class Publication {
    private static final Map<String, ProblemCode> CODES =
            Arrays.stream(ProblemCode.values()).collect(Collectors.toUnmodifiableMap(ProblemCode::id, code -> code));

    private final JsonValue answer;
    private final int firstLine;

    Publication(JsonValue answer, int firstLine) {
        this.answer = answer;
        this.firstLine = firstLine;
    }

    /** Returns whether the resolver now has this very document on disk. */
    public boolean isStored() {
        return Set.of("created", "replaced", "unchanged").contains(result());
    }

    /** Returns {@code created}, {@code replaced}, {@code unchanged} or {@code refused}. */
    public String result() {
        return answer.get("result").asString().orElse("refused");
    }

    /** Returns the {@code @id}, if the resolver could read one. */
    public Optional<String> manifestId() {
        return answer.get("manifestId").asString();
    }

    /** Returns the code of a refusal, such as {@code invalid}, {@code not_owner}, {@code outdated} or {@code revoked}. */
    public Optional<String> error() {
        return answer.get("error").asString();
    }

    /** Returns the resolver's words for a refusal. */
    public Optional<String> message() {
        return answer.get("message").asString();
    }

    /** Returns what the resolver's validator found, but for any problem whose code this release does not know. */
    public List<Problem> errors() {
        List<Problem> problems = new ArrayList<>();
        for (JsonValue error : answer.get("errors").elements()) {
            ProblemCode code = CODES.get(error.get("code").asString().orElse(""));
            if (code != null) {
                problems.add(new Problem(
                        code,
                        error.get("pointer").asString().orElse(""),
                        (int) error.get("line").asLong().orElse(firstLine) - firstLine + 1,
                        (int) error.get("column").asLong().orElse(1),
                        error.get("message").asString().orElse(code.id()),
                        error.get("hint").asString().orElse(code.hint())));
            }
        }
        return Collections.unmodifiableList(problems);
    }

    @Override
    public String toString() {
        return result() + error().map(code -> ": " + code).orElse("");
    }
}

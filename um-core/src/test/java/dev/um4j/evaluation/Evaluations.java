package dev.um4j.evaluation;

import static dev.um4j.manifest.Samples.STRANGER;
import static dev.um4j.manifest.Samples.validator;

import dev.um4j.json.JsonValue;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Evaluates sample manifests. */
final class Evaluations {
    static final Evaluator EVALUATOR = Evaluator.of(validator().build());
    static final String ATTESTER = STRANGER.verifyingKey().didKey();

    private Evaluations() {}

    static EvaluationContext.Builder context() {
        return EvaluationContext.forPurpose("greeting");
    }

    static Evaluation evaluate(JsonValue manifest, EvaluationContext.Builder context) {
        return EVALUATOR.evaluate(manifest.bytes(), context.build());
    }

    /** Returns the receipt's values at the pointers, parted by spaces, with a dash for one that is missing. */
    static String receipt(Evaluation evaluation, String... pointers) {
        return Stream.of(pointers)
                .map(evaluation.receipt()::at)
                .map(value -> value.exists() ? value.asString().orElseGet(value::toString) : "-")
                .collect(Collectors.joining(" "));
    }

    static List<String> warnings(Evaluation evaluation) {
        return evaluation.receipt().get("warnings").elements().stream()
                .map(warning -> warning.get("code").asString().orElseThrow().replace("um:reason:", ""))
                .toList();
    }
}

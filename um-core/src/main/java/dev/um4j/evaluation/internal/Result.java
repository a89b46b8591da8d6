package dev.um4j.evaluation.internal;

import dev.um4j.evaluation.Evaluation.Outcome;
import dev.um4j.json.JsonValue;

/** What the six stages made of one document. */
public record Result(Outcome outcome, JsonValue receipt, Usable usable) {}

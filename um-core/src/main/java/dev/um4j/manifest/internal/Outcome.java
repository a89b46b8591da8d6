package dev.um4j.manifest.internal;

import dev.um4j.json.JsonValue;
import dev.um4j.manifest.Signer;
import dev.um4j.problem.Problem;
import dev.um4j.problem.RejectedException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that validation learned of one document.
 *
 * @param json null if the document is not JSON
 * @param envelope null unless it was accepted
 * @param signer null unless the signature is valid
 */
public record Outcome(
        @Nullable JsonValue json,
        @Nullable Envelope envelope,
        @Nullable Signer signer,
        List<Problem> errors,
        List<Problem> warnings) {

    public Envelope accepted() throws RejectedException {
        if (envelope == null) {
            throw new RejectedException(errors);
        }
        return envelope;
    }
}

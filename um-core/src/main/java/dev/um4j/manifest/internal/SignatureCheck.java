package dev.um4j.manifest.internal;

import static dev.um4j.problem.ProblemCode.BAD_SIGNATURE;

import dev.um4j.crypto.BatchVerifier;
import dev.um4j.json.internal.ByteSink;
import dev.um4j.json.internal.Canonicalizer;
import dev.um4j.json.internal.Findings;
import dev.um4j.json.internal.JsonIndex;
import dev.um4j.manifest.Signer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One manifest's places in a batch: one for each key that may have signed, from the given position. */
record SignatureCheck(List<Signer> candidates, int position, int valueNode) {
    private static final SignatureCheck NOTHING = new SignatureCheck(List.of(), 0, JsonIndex.NONE);

    static SignatureCheck enqueue(
            JsonIndex json,
            Structure structure,
            List<Signer> candidates,
            BatchVerifier batch,
            Canonicalizer canonicalizer) {
        SignatureBlock signature = structure.signature();
        if (signature == null || candidates.isEmpty()) {
            return NOTHING;
        }
        int position = batch.size();
        ByteSink input = SigningInput.of(json, structure.header().version(), canonicalizer);
        for (int i = 0; i < candidates.size(); i++) {
            batch.add(candidates.get(i).key(), input.array(), 0, input.size(), signature.value());
        }
        return new SignatureCheck(candidates, position, signature.valueNode());
    }

    /** Returns who signed, or reports that none of the candidates did. */
    @Nullable
    Signer signer(boolean[] valid, Findings findings) {
        for (int i = 0; i < candidates.size(); i++) {
            if (valid[position + i]) {
                return candidates.get(i);
            }
        }
        if (!candidates.isEmpty()) {
            findings.error(BAD_SIGNATURE, valueNode, "the signature does not match the manifest");
        }
        return null;
    }
}

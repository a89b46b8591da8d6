package dev.um4j.evaluation.internal;

import static java.util.Objects.requireNonNull;

import dev.um4j.json.JsonValue;
import dev.um4j.json.internal.IndexedValue;
import dev.um4j.manifest.Manifest;
import dev.um4j.manifest.internal.LaterTerms;
import dev.um4j.manifest.internal.SigningInput;
import dev.um4j.manifest.internal.Terms;
import dev.um4j.trust.KeyPurpose;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks that a manifest is presented in answer to the caller's challenge, and is not a copy of an earlier one. */
final class Presentation {
    private Presentation() {}

    /** Without a challenge to compare it with, a proof shows nothing and counts as absent. */
    static Status verify(Submission submission) {
        if (submission.intent().trust().challenge() == null) {
            return Status.ABSENT;
        }
        if (!isCarried(submission)) {
            return Status.MISSING_REQUIRED;
        }
        return mismatch(submission) == null && isSigned(submission) ? Status.VERIFIED : Status.FAILED;
    }

    static boolean isCarried(Submission submission) {
        return submission.canBind()
                && submission.get(LaterTerms.PRESENTATION_PROOF).exists();
    }

    static String fault(Submission submission) {
        String mismatch = mismatch(submission);
        return mismatch != null ? mismatch : "the presentation proof is not by the manifest's signer or subject";
    }

    private static @Nullable String mismatch(Submission submission) {
        Intent.Challenge challenge = requireNonNull(submission.intent().trust().challenge());
        JsonValue proof = submission.get(LaterTerms.PRESENTATION_PROOF);
        if (!Members.includes(proof, LaterTerms.PROOF_TYPE, LaterTerms.DID_AUTH)) {
            return "only did-auth presentation proofs are supported";
        }
        if (!Members.text(proof, LaterTerms.CHALLENGE).equals(challenge.nonce())) {
            return "the presentation proof answers another challenge";
        }
        return Members.text(proof, LaterTerms.AUDIENCE).equals(challenge.audience())
                ? null
                : "the presentation proof is meant for another audience";
    }

    private static boolean isSigned(Submission submission) {
        Manifest manifest = submission.manifest();
        JsonValue proof = submission.get(LaterTerms.PRESENTATION_PROOF);
        byte[] input = SigningInput.ofPresentation(
                (IndexedValue) manifest.json(),
                Members.text(proof, LaterTerms.CHALLENGE),
                Members.text(proof, LaterTerms.AUDIENCE),
                Members.text(proof, Terms.CREATED));
        JsonValue value = Members.get(proof, LaterTerms.PROOF_VALUE);
        return Signatures.isByAny(List.of(manifest.signer().orElseThrow().key()), input, value)
                || Signatures.isByAny(
                        submission.keys().of(manifest.subject(), KeyPurpose.AUTHENTICATION), input, value);
    }
}

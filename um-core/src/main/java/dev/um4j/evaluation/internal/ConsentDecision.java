package dev.um4j.evaluation.internal;

import dev.um4j.json.JsonValue;
import dev.um4j.manifest.internal.LaterTerms;
import dev.um4j.manifest.internal.Terms;
import org.jspecify.annotations.Nullable;

/** One consent, held against the intended use. */
record ConsentDecision(String ref, Status status, @Nullable Reason reason) {

    static ConsentDecision of(Submission submission, JsonValue consent) {
        String ref = Members.text(consent, Terms.ID);
        // The specification has no status for a consent that is still to begin.
        return submission.now().isBefore(Members.time(consent, LaterTerms.GRANTED_AT))
                        && !Members.has(consent, LaterTerms.WITHDRAWN_AT)
                ? new ConsentDecision(ref, Status.EXPIRED, Reason.NOT_YET_GRANTED)
                : new ConsentDecision(ref, status(submission, consent), null);
    }

    private static Status status(Submission submission, JsonValue consent) {
        Intent.Use use = submission.intent().use();
        if (Members.has(consent, LaterTerms.WITHDRAWN_AT)) {
            return Status.WITHDRAWN;
        }
        if (!submission.now().isBefore(Members.time(consent, Terms.EXPIRES_AT))) {
            return Status.EXPIRED;
        }
        if (!Members.texts(consent, LaterTerms.SCOPE).containsAll(use.scope())) {
            return Status.SCOPE_MISMATCH;
        }
        if (use.purpose() != null && !use.purpose().equals(Members.text(consent, LaterTerms.PURPOSE))) {
            return Status.PURPOSE_MISMATCH;
        }
        boolean enforceable = use.conditions().containsAll(Members.texts(consent, LaterTerms.CONDITIONS));
        return enforceable ? Status.VALID : Status.CONDITION_VIOLATED;
    }
}

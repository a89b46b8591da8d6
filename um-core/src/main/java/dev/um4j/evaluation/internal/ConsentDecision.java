package dev.um4j.evaluation.internal;

import dev.um4j.json.JsonValue;
import dev.um4j.json.internal.Name;
import dev.um4j.manifest.internal.LaterTerms;
import dev.um4j.manifest.internal.Terms;
import org.jspecify.annotations.Nullable;

/** One consent, held against the intended use. */
record ConsentDecision(String ref, Status status, @Nullable Reason reason) {

    static ConsentDecision of(Submission submission, JsonValue consent) {
        String ref = Members.text(consent, Terms.ID);
        if (Members.has(consent, LaterTerms.WITHDRAWN_AT)) {
            return new ConsentDecision(ref, Status.WITHDRAWN, null);
        }
        if (submission.now().isBefore(Members.time(consent, LaterTerms.GRANTED_AT))) {
            // The specification has no status for a consent that is still to begin.
            return new ConsentDecision(ref, Status.EXPIRED, Reason.NOT_YET_GRANTED);
        }
        boolean current = submission.now().isBefore(Members.time(consent, Terms.EXPIRES_AT));
        return new ConsentDecision(ref, current ? fit(submission.intent().use(), consent) : Status.EXPIRED, null);
    }

    private static Status fit(Intent.Use use, JsonValue consent) {
        for (Name operation : use.scope()) {
            if (!Members.includes(consent, LaterTerms.SCOPE, operation)) {
                return Status.SCOPE_MISMATCH;
            }
        }
        Name purpose = use.purpose();
        if (purpose != null && !Members.includes(consent, LaterTerms.PURPOSE, purpose)) {
            return Status.PURPOSE_MISMATCH;
        }
        boolean enforceable = use.conditions().containsAll(Members.texts(consent, LaterTerms.CONDITIONS));
        return enforceable ? Status.VALID : Status.CONDITION_VIOLATED;
    }
}

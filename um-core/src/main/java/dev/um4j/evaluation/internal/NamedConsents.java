package dev.um4j.evaluation.internal;

import dev.um4j.manifest.Shard;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Opens the shards and pointers of versions 0.1 and 0.2, by the caller's table or else by a consent of the same name. */
record NamedConsents(Submission submission, Map<String, Boolean> stated) {

    FacetDecision decide(Shard shard) {
        String name = Projection.refOf(submission, shard);
        List<ConsentDecision> consents = new ArrayList<>();
        boolean missing = false;
        boolean denied = false;
        for (String needed : submission.intent().openers().shards().getOrDefault(name, List.of(name))) {
            Boolean allowed = stated.get(needed);
            if (allowed == null) {
                missing = true;
            } else {
                denied |= !allowed;
                consents.add(new ConsentDecision(needed, allowed ? Status.VALID : Status.DENIED, null));
            }
        }
        Status unlessDenied = missing ? Status.CONSENT_MISSING : Status.PROCESSED;
        return FacetDecision.of(name, shard, denied ? Status.CONSENT_DENIED : unlessDenied, consents);
    }

    boolean open(String pointerName) {
        return submission.intent().openers().pointers().getOrDefault(pointerName, List.of(pointerName)).stream()
                .allMatch(needed -> stated.getOrDefault(needed, false));
    }
}

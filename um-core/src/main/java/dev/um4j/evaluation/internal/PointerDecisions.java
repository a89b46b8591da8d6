package dev.um4j.evaluation.internal;

import dev.um4j.evaluation.Delegation;
import dev.um4j.manifest.Pointer;
import java.util.ArrayList;
import java.util.List;

/** The fate of the projected pointers. */
record PointerDecisions(
        List<Pointer> released, List<Delegation> delegations, List<Unprocessed> withheld, List<Warning> warnings) {

    static PointerDecisions empty() {
        return new PointerDecisions(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    }

    static PointerDecisions of(Submission submission, List<Pointer> pointers, NamedConsents consents) {
        PointerDecisions decisions = empty();
        for (Pointer pointer : pointers) {
            if (submission.isEarly()) {
                decisions.byConsent(pointer, consents);
            } else if (Delegations.isOne(pointer)) {
                Delegations.grant(submission, pointer.json(), decisions.warnings::add)
                        .ifPresent(decisions.delegations::add);
            } else if (submission.hasExpired(pointer.json())) {
                decisions.withheld.add(Unprocessed.of("pointer", pointer, Reason.POINTER_EXPIRED));
            } else {
                decisions.released.add(pointer);
            }
        }
        return decisions;
    }

    private void byConsent(Pointer pointer, NamedConsents consents) {
        String name = pointer.name().orElse("");
        if (consents.open(name)) {
            released.add(pointer);
        } else {
            withheld.add(new Unprocessed("pointer", null, name, Reason.NOT_ALLOWED));
        }
    }
}

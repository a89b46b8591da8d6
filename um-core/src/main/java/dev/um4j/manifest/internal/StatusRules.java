package dev.um4j.manifest.internal;

import static dev.um4j.json.internal.JsonIndex.NONE;
import static dev.um4j.json.internal.JsonIndex.ROOT;
import static dev.um4j.problem.ProblemCode.REVOCATION_UNCHECKED;

/** A consumer that does not look up a manifest's revocation status must say so. */
final class StatusRules {
    private StatusRules() {}

    static void check(Shapes shapes) {
        int statusRef = shapes.json.member(shapes.json.member(ROOT, Terms.SIGNATURE), Terms.STATUS_REF);
        if (statusRef != NONE) {
            shapes.findings.warning(REVOCATION_UNCHECKED, statusRef, "the revocation status is unchecked");
        }
    }
}

package dev.um4j.manifest.internal;

import static dev.um4j.json.internal.JsonIndex.NONE;
import static dev.um4j.json.internal.JsonIndex.ROOT;
import static dev.um4j.problem.ProblemCode.KEY_MISMATCH;
import static dev.um4j.problem.ProblemCode.UNRESOLVED_KEY;
import static dev.um4j.problem.ProblemCode.UNSIGNED_VERSION;
import static dev.um4j.problem.ProblemCode.UNTRUSTED_SIGNER;

import dev.um4j.crypto.VerifyingKey;
import dev.um4j.manifest.ManifestVersion;
import dev.um4j.manifest.Signer;
import dev.um4j.manifest.Signer.KeySource;
import java.util.List;

/** Chooses the key to verify with, and holds it against the pinned ones. */
final class KeyRules {
    private KeyRules() {}

    /** Returns the keys that may have signed: none, the one named, or else every pinned one. */
    static List<Signer> candidates(Shapes shapes, Structure structure, Policy policy) {
        ManifestVersion version = structure.header().version();
        if (policy.requireSignature() && version != null && !version.isSigned()) {
            String message = "a version " + version + " manifest has no signature that can be verified";
            shapes.findings.error(UNSIGNED_VERSION, shapes.json.member(ROOT, Terms.VERSION), message);
        }
        SignatureBlock signature = structure.signature();
        if (signature == null) {
            return List.of();
        }
        VerifyingKey embedded = signature.embeddedKey();
        VerifyingKey resolved =
                signature.keyRef() == NONE ? null : shapes.json.read(signature.keyRef(), KeyTexts.DID_KEY);
        if (embedded != null && resolved != null && !embedded.equals(resolved)) {
            String message = "keyRef names " + resolved.didKey() + ", but the embedded key is " + embedded.didKey();
            shapes.findings.error(KEY_MISMATCH, signature.keyRef(), message);
            return List.of();
        }
        VerifyingKey key = embedded != null ? embedded : resolved;
        if (key == null) {
            return pinnedKeys(shapes, signature, policy);
        }
        if (!policy.pinned().isEmpty()) {
            if (policy.pinned().contains(key)) {
                return List.of(new Signer(key, KeySource.PINNED));
            }
            shapes.findings.error(UNTRUSTED_SIGNER, signature.node(), "the key " + key.didKey() + " is not pinned");
        }
        return List.of(new Signer(key, resolved != null ? KeySource.RESOLVED : KeySource.EMBEDDED));
    }

    private static List<Signer> pinnedKeys(Shapes shapes, SignatureBlock signature, Policy policy) {
        if (policy.pinned().isEmpty()) {
            String message = "no key is embedded, and " + shapes.quoted(signature.keyRef()) + " cannot be resolved";
            shapes.findings.error(UNRESOLVED_KEY, signature.keyRef(), message);
        }
        return policy.pinned().stream()
                .map(key -> new Signer(key, KeySource.PINNED))
                .toList();
    }
}

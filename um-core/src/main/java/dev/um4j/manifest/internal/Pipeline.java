package dev.um4j.manifest.internal;

import dev.um4j.crypto.BatchVerifier;
import dev.um4j.json.internal.Canonicalizer;
import dev.um4j.json.internal.Findings;
import dev.um4j.json.internal.IndexedValue;
import dev.um4j.json.internal.Indexer;
import dev.um4j.json.internal.JsonIndex;
import dev.um4j.manifest.Signer;
import dev.um4j.problem.Problem;
import dev.um4j.problem.RejectedException;
import dev.um4j.trust.StatusReport;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/**
 * The order of validation: index, structure, time, key, signature, status. A step runs whenever it has what it needs,
 * even after an earlier one found errors, so that a manifest's errors are reported together. Signatures are queued and
 * verified as one batch, which is why each document is visited twice.
 */
public final class Pipeline {
    private final Policy policy;
    private final Instant now;
    private final BatchVerifier batch = BatchVerifier.create();
    private final Canonicalizer canonicalizer = new Canonicalizer();

    private Pipeline(Policy policy) {
        this.policy = policy;
        this.now = policy.clock().instant();
    }

    public static <T> List<T> run(List<byte[]> documents, Policy policy, Function<Outcome, T> present) {
        Pipeline pipeline = new Pipeline(policy);
        List<Pending> pending = new ArrayList<>(documents.size());
        for (byte[] document : documents) {
            pending.add(pipeline.begin(document));
        }
        boolean[] valid = pipeline.batch.verify();
        List<T> results = new ArrayList<>(pending.size());
        for (Pending document : pending) {
            results.add(present.apply(document.finish(valid)));
        }
        return Collections.unmodifiableList(results);
    }

    public static List<Problem> structureErrors(byte[] document, Policy policy) {
        try {
            Shapes shapes = new Shapes(Indexer.index(document, policy.limits()), policy.strict());
            Structure.of(shapes);
            return shapes.findings.errors();
        } catch (RejectedException notJson) {
            return notJson.problems();
        }
    }

    private Pending begin(byte[] document) {
        JsonIndex json;
        try {
            json = Indexer.index(document, policy.limits());
        } catch (RejectedException notJson) {
            return valid -> new Outcome(null, null, null, null, notJson.problems(), List.of());
        }
        Shapes shapes = new Shapes(json, policy.strict());
        Structure structure = Structure.of(shapes);
        if (policy.checkTime()) {
            TimeRules.check(shapes, structure.header(), now);
        }
        List<Signer> candidates = KeyRules.candidates(shapes, structure, policy);
        SignatureCheck signature = SignatureCheck.enqueue(json, structure, candidates, batch, canonicalizer);
        return valid -> {
            Signer signer = signature.signer(valid, shapes.findings);
            StatusReport status = signer == null ? null : StatusRules.check(shapes, policy);
            Findings findings = shapes.findings;
            Envelope accepted = findings.errorCount() == 0 ? structure.envelope(json) : null;
            IndexedValue root = accepted != null ? accepted.json() : IndexedValue.root(json);
            return new Outcome(root, accepted, signer, status, findings.errors(), findings.warnings());
        };
    }

    /** A document that waits for the verdicts of the batch. */
    private interface Pending {
        Outcome finish(boolean[] valid);
    }
}

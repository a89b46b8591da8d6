package dev.um4j.manifest.internal;

import static dev.um4j.json.internal.JsonIndex.ROOT;
import static dev.um4j.manifest.ManifestVersion.V0_4;
import static dev.um4j.problem.ProblemCode.INEXACT_INTEGER;
import static dev.um4j.problem.ProblemCode.UNSIGNED_VERSION;
import static dev.um4j.problem.ProblemCode.UNSUPPORTED_VERSION;

import dev.um4j.json.JsonValue;
import dev.um4j.json.Limits;
import dev.um4j.json.internal.IndexedValue;
import dev.um4j.json.internal.Indexer;
import dev.um4j.json.internal.JsonIndex;
import dev.um4j.manifest.ManifestVersion;
import dev.um4j.problem.RejectedException;

/** Checks a manifest that is being issued, and so need have no signature yet. */
public final class Drafts {
    private Drafts() {}

    public static Envelope checked(JsonValue draft) throws RejectedException {
        Shapes shapes = new Shapes(indexOf(draft), false);
        return envelope(shapes, Structure.ofDraft(shapes));
    }

    public static Envelope signable(JsonValue draft) throws RejectedException {
        Shapes shapes = new Shapes(indexOf(draft), false);
        Structure structure = Structure.ofDraft(shapes);
        ManifestVersion version = structure.header().version();
        if (version != null && !version.isSigned()) {
            String message = "a version " + version + " manifest cannot be signed";
            shapes.findings.error(UNSIGNED_VERSION, shapes.json.member(ROOT, Terms.VERSION), message);
        }
        for (int number : shapes.json.inexactIntegers()) {
            shapes.findings.error(INEXACT_INTEGER, number, shapes.describeInexact(number));
        }
        return envelope(shapes, structure);
    }

    /** A presentation proof is added to a manifest that is already signed. */
    public static Envelope presentable(JsonValue manifest) throws RejectedException {
        Shapes shapes = new Shapes(indexOf(manifest), false);
        Structure structure = Structure.of(shapes);
        ManifestVersion version = structure.header().version();
        if (version != null && version != V0_4) {
            String message = "a version " + version + " manifest cannot carry a presentation proof";
            String hint = "Run `um migrate --to 0.4`, then `um sign`.";
            shapes.findings.error(UNSUPPORTED_VERSION, shapes.json.member(ROOT, Terms.VERSION), message, hint);
        }
        return envelope(shapes, structure);
    }

    private static Envelope envelope(Shapes shapes, Structure structure) throws RejectedException {
        if (shapes.findings.errorCount() > 0) {
            throw new RejectedException(shapes.findings.errors());
        }
        return structure.envelope(shapes.json);
    }

    /** The rules start at an index's root, so a manifest inside another document gets an index of its own. */
    private static JsonIndex indexOf(JsonValue draft) throws RejectedException {
        return draft instanceof IndexedValue value && value.node() == ROOT
                ? value.index()
                : Indexer.index(draft.bytes(), Limits.MAXIMUM);
    }
}

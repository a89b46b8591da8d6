package dev.um4j.manifest.internal;

import static dev.um4j.json.internal.JsonIndex.ROOT;

import dev.um4j.json.internal.ByteSink;
import dev.um4j.json.internal.Canonicalizer;
import dev.um4j.json.internal.JsonIndex;

/** The bytes that a signature covers: the canonical form of the manifest without {@code signature}. */
public final class SigningInput {
    private SigningInput() {}

    public static ByteSink of(JsonIndex manifest, Canonicalizer canonicalizer) {
        return canonicalizer.writeWithout(manifest, ROOT, manifest.member(ROOT, Terms.SIGNATURE));
    }
}

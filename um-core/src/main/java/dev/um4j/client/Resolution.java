package dev.um4j.client;

import java.net.URI;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A resolver's answer about one id. */
public sealed interface Resolution {

    /** A document with the {@code @id} that was asked for. Nothing else about it is checked: validate it. */
    final class Found implements Resolution {
        private final byte[] document;
        private final @Nullable String etag;

        Found(byte[] document, @Nullable String etag) {
            this.document = document;
            this.etag = etag;
        }

        /** Returns a copy of the bytes as they were served. */
        public byte[] document() {
            return document.clone();
        }

        /** Returns what to pass to {@link ResolverClient#resolveIfChanged} next time. */
        public Optional<String> etag() {
            return Optional.ofNullable(etag);
        }
    }

    /** The copy with the given ETag is still the current one (304). */
    record NotModified() implements Resolution {}

    /** The manifest is kept elsewhere (307), and the client was not told to follow redirects. */
    record Redirected(URI location) implements Resolution {}

    /** The resolver does not know the id (404). */
    record NotFound() implements Resolution {}

    /** The manifest was revoked (410). Drop any copy of it. */
    record Revoked() implements Resolution {}
}

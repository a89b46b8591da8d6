package dev.um4j.server.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.um4j.json.Json;
import dev.um4j.server.internal.Sha256;
import dev.um4j.server.internal.http.Replies;
import io.micronaut.http.HttpStatus;
import io.netty.util.AsciiString;
import org.jspecify.annotations.Nullable;

/** A complete answer of the read contract, made once and sent many times. Immutable. */
public final class Answer {
    /** The source of an answer that no stored record gave. */
    static final String RUNTIME = "runtime";

    public static final Answer NOT_FOUND = error(HttpStatus.NOT_FOUND, "not_found", "No manifest has this UMID.");
    public static final Answer UNAVAILABLE =
            error(HttpStatus.SERVICE_UNAVAILABLE, "unavailable", "The UMID cannot be looked up now; try again.");

    private static final byte[] EMPTY = {};
    private static final AsciiString MANIFEST_TYPE = AsciiString.cached("application/ld+json; charset=utf-8");
    private static final AsciiString ERROR_TYPE = AsciiString.cached(Replies.JSON);

    final HttpStatus status;
    final AsciiString source;
    final byte[] body;
    final @Nullable String etag;
    final @Nullable String location;

    private Answer(HttpStatus status, String source, byte[] body, @Nullable String etag, @Nullable String location) {
        this.status = status;
        this.source = new AsciiString(source);
        this.body = body;
        this.etag = etag;
        this.location = location;
    }

    /**
     * Serves a manifest. The array is not copied.
     *
     * @param sha256 what {@link Sha256#of} gives for it
     * @param source the value of {@code X-UM-Resolver-Source}
     */
    public static Answer manifest(byte[] document, String sha256, String source) {
        return new Answer(HttpStatus.OK, source, document, etag(sha256), null);
    }

    public static Answer redirect(String location, String source) {
        return new Answer(HttpStatus.TEMPORARY_REDIRECT, source, EMPTY, null, location);
    }

    public static Answer revoked(String source) {
        return new Answer(HttpStatus.GONE, source, errorBody("revoked", "This UMID was revoked."), null, null);
    }

    public static Answer error(HttpStatus status, String code, String message) {
        return new Answer(status, RUNTIME, errorBody(code, message), null, null);
    }

    public static String etag(String sha256) {
        return "W/\"sha256-" + sha256 + "\"";
    }

    /** Returns about how many bytes of heap it holds. */
    public int weight() {
        return 200 + body.length + (location == null ? 0 : location.length());
    }

    /** Returns the 304 if the client has this very manifest, and otherwise this. */
    Answer given(@Nullable String ifNoneMatch) {
        return etag != null && Contract.matches(ifNoneMatch, etag)
                ? new Answer(HttpStatus.NOT_MODIFIED, source.toString(), EMPTY, etag, null)
                : this;
    }

    boolean isCacheable() {
        return status.getCode() < 400;
    }

    @Nullable
    AsciiString contentType() {
        if (body.length == 0) {
            return null;
        }
        return status == HttpStatus.OK ? MANIFEST_TYPE : ERROR_TYPE;
    }

    private static byte[] errorBody(String code, String message) {
        return (Json.write(Replies.error(code, message)) + "\n").getBytes(UTF_8);
    }
}

package dev.um4j.evaluation;

import dev.um4j.json.JsonValue;
import java.util.Optional;

/** Opens {@code jwe-inline-v1} facets. Without one they stay sealed. Implementations must be thread-safe. */
@FunctionalInterface
public interface Decrypter {

    /**
     * Returns the plain text of a JWE in general JSON serialisation, or nothing if it cannot be opened. It is called
     * only for a facet that has passed its consent and its floors.
     */
    Optional<byte[]> decrypt(JsonValue jwe);

    /** Tells, without decrypting, whether there may be a key. If not, the facet is sealed whatever its consent says. */
    default boolean hasKeyFor(JsonValue jwe) {
        return true;
    }
}

package dev.um4j.resolver.internal.store;

import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A row of {@code publisher}. Its UMIDs belong to its id, so they outlive any one token. */
@MappedEntity(value = "publisher", escape = false)
public record Publisher(
        @Id String id, String name, @Nullable String tokenSha256, Instant createdAt) {

    public Publisher withToken(@Nullable String sha256) {
        return new Publisher(id, name, sha256, createdAt);
    }
}

package dev.um4j.edge.internal.store;

import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

@MappedEntity(value = "edge_copy", escape = false)
@SuppressWarnings("ArrayRecordComponent") // the payload is passed on, never changed or compared
public record StoredCopy(
        @Id String umid, @Nullable String etag, @Nullable Instant readAt, byte[] payload) {}

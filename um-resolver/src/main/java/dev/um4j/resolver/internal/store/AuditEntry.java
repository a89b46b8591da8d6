package dev.um4j.resolver.internal.store;

import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A row of {@code audit_entry}. It holds ids and a digest, never a payload or a reason. */
@MappedEntity(value = "audit_entry", escape = false)
public record AuditEntry(
        @Id long seq,
        Instant madeAt,
        String actorId,
        String action,
        String target,
        @Nullable String payloadSha256) {}

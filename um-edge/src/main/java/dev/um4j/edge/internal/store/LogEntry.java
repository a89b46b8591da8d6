package dev.um4j.edge.internal.store;

import io.micronaut.data.annotation.GeneratedValue;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A line of one of the logs. The database gives the number. */
@MappedEntity(value = "edge_entry", escape = false)
public record LogEntry(
        @Id @GeneratedValue long seq,
        String log,
        Instant madeAt,
        String actor,
        String action,
        @Nullable String manifestId,
        @Nullable String displayId,
        @Nullable String reasons) {}

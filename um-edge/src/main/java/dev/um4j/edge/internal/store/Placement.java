package dev.um4j.edge.internal.store;

import io.micronaut.data.annotation.GeneratedValue;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** An artist in the queue of one display or, without one, of all. The database gives the id. */
@MappedEntity(value = "edge_placement", escape = false)
public record Placement(
        @Id @GeneratedValue long id, String umid, @Nullable String displayId, Instant placedAt) {}

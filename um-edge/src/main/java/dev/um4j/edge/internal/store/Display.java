package dev.um4j.edge.internal.store;

import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import java.time.Instant;

/** A device that has proved that it holds its key. */
@MappedEntity(value = "edge_display", escape = false)
public record Display(
        @Id String id,
        String deviceDid,
        String name,
        String trust,
        String tokenSha256,
        boolean proofOfPlay,
        Instant registeredAt) {
    public static final String LOCAL = "local";
    public static final String ENROLLED = "enrolled";

    public boolean wasEnrolled() {
        return trust.equals(ENROLLED);
    }

    public Display with(String newName, String newTrust) {
        return new Display(id, deviceDid, newName, newTrust, tokenSha256, proofOfPlay, registeredAt);
    }
}

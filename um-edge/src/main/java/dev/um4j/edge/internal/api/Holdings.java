package dev.um4j.edge.internal.api;

import dev.um4j.edge.internal.displays.Envelope;
import dev.um4j.edge.internal.displays.Roster;
import dev.um4j.edge.internal.displays.Screens;
import dev.um4j.edge.internal.store.Display;
import dev.um4j.edge.internal.venue.Issued;
import dev.um4j.edge.internal.venue.Programme;
import dev.um4j.edge.internal.venue.Queues;
import dev.um4j.edge.internal.venue.Venue;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds a current manifest by id: among a display's own or, for the operator, among all. */
@Singleton
final class Holdings {
    private final Roster roster;
    private final Screens screens;
    private final Queues queues;
    private final Programme programme;
    private final Venue venue;

    Holdings(Roster roster, Screens screens, Queues queues, Programme programme, Venue venue) {
        this.roster = roster;
        this.screens = screens;
        this.queues = queues;
        this.programme = programme;
        this.venue = venue;
    }

    Optional<String> find(Optional<Display> caller, String id) {
        Collection<Display> displays = caller.isPresent() ? List.of(caller.get()) : roster.all();
        for (Display display : displays) {
            Envelope envelope = display.wasEnrolled() ? screens.current(display) : null;
            if (envelope != null && envelope.id().equals(id)) {
                return Optional.of(envelope.text());
            }
        }
        Collection<String> umids = caller.isPresent() ? queues.of(caller.get().id()) : queues.umids();
        return umids.stream()
                .flatMap(umid -> Stream.ofNullable(programme.standing(umid).signed()))
                .filter(showcase -> showcase.id().equals(id))
                .findFirst()
                .or(() -> Optional.of(venue.manifest()).filter(own -> own.id().equals(id)))
                .map(Issued::text);
    }
}

package dev.um4j.edge.internal.venue;

import dev.um4j.edge.internal.store.Journal;
import dev.um4j.edge.internal.store.Placement;
import dev.um4j.edge.internal.store.PlacementTable;
import dev.um4j.server.internal.http.ApiException;
import io.micronaut.http.HttpStatus;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which artists are placed on which displays. Reading takes no lock. */
@Singleton
public final class Queues {
    private static final int MOST_ARTISTS = 500;
    private static final String EVERY_DISPLAY = "";

    private final PlacementTable table;
    private final Journal journal;
    private final Clock clock;
    private volatile Snapshot snapshot;

    private record Snapshot(List<Placement> all, Set<String> umids, Map<String, List<Placement>> byDisplay) {
        static Snapshot of(List<Placement> all) {
            return new Snapshot(
                    all,
                    all.stream().map(Placement::umid).collect(Collectors.toCollection(LinkedHashSet::new)),
                    all.stream()
                            .collect(Collectors.groupingBy(
                                    each -> Objects.requireNonNullElse(each.displayId(), EVERY_DISPLAY))));
        }
    }

    Queues(PlacementTable table, Journal journal, Clock clock) {
        this.table = table;
        this.journal = journal;
        this.clock = clock;
        this.snapshot = Snapshot.of(table.listOrderById());
    }

    public List<Placement> placements() {
        return snapshot.all;
    }

    public Set<String> umids() {
        return snapshot.umids;
    }

    /** Returns a display's artists in the order in which they were placed. */
    public List<String> of(String displayId) {
        Map<String, List<Placement>> byDisplay = snapshot.byDisplay;
        return Stream.of(EVERY_DISPLAY, displayId)
                .flatMap(key -> byDisplay.getOrDefault(key, List.of()).stream())
                .sorted(Comparator.comparingLong(Placement::id))
                .map(Placement::umid)
                .distinct()
                .toList();
    }

    synchronized void place(String umid, @Nullable String displayId, String actor) {
        if (placements().stream()
                .anyMatch(each -> each.umid().equals(umid) && Objects.equals(each.displayId(), displayId))) {
            return;
        }
        if (umids().size() >= MOST_ARTISTS && !umids().contains(umid)) {
            throw new ApiException(
                    HttpStatus.CONFLICT,
                    "full",
                    "A venue holds at most " + MOST_ARTISTS + " artists. Remove one first.");
        }
        table.save(new Placement(0, umid, displayId, clock.instant()));
        reload();
        journal.audit(actor, "add-to-queue", umid, displayId);
    }

    /** Returns whether there was anything to remove. */
    public synchronized boolean remove(Predicate<Placement> chosen, String actor) {
        List<Placement> leaving = placements().stream().filter(chosen).toList();
        for (Placement placement : leaving) {
            table.deleteById(placement.id());
            reload();
            journal.audit(actor, "remove-from-queue", placement.umid(), placement.displayId());
        }
        return !leaving.isEmpty();
    }

    private void reload() {
        snapshot = Snapshot.of(table.listOrderById());
    }
}

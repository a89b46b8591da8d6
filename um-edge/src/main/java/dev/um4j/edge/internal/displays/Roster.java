package dev.um4j.edge.internal.displays;

import dev.um4j.edge.internal.store.Display;
import dev.um4j.edge.internal.store.DisplayTable;
import dev.um4j.edge.internal.store.Journal;
import dev.um4j.edge.internal.venue.Queues;
import dev.um4j.server.internal.Secrets;
import dev.um4j.server.internal.http.ApiException;
import jakarta.inject.Singleton;
import java.security.SecureRandom;
import java.time.Clock;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;

/** The displays that have registered. Reading takes no lock. */
@Singleton
public final class Roster {
    /** Anyone on the network may register, so beyond this many the one that has waited longest makes room. */
    private static final int MOST_WAITING = 1000;

    /** No two of these look alike across a room. */
    private static final String CODE_LETTERS = "ACDEFHJKMNPRTWXY34679";

    private final Map<String, Display> byId = new ConcurrentHashMap<>();
    private final Map<String, String> idsByToken = new ConcurrentHashMap<>();
    private final SecureRandom random = new SecureRandom();
    private final DisplayTable table;
    private final Queues queues;
    private final Journal journal;
    private final Clock clock;

    Roster(DisplayTable table, Queues queues, Journal journal, Clock clock) {
        this.table = table;
        this.queues = queues;
        this.journal = journal;
        this.clock = clock;
        table.findAll().forEach(this::remember);
    }

    public Collection<Display> all() {
        return byId.values();
    }

    public Optional<Display> find(String id) {
        return Optional.ofNullable(byId.get(id));
    }

    public Display get(String id) {
        return find(id).orElseThrow(() -> ApiException.notFound("No display has this id."));
    }

    public Optional<Display> withToken(String token) {
        return Optional.ofNullable(idsByToken.get(Secrets.hash(token))).flatMap(this::find);
    }

    /** A key that is known keeps its id, name and trust. Its earlier token stops working. */
    public synchronized Display register(Registration.Applicant applicant, String token) {
        Display known = all().stream()
                .filter(each -> each.deviceDid().equals(applicant.did()))
                .findFirst()
                .orElse(null);
        Display display = new Display(
                known != null ? known.id() : newCode(),
                applicant.did(),
                known != null ? known.name() : applicant.name(),
                known != null ? known.trust() : Display.LOCAL,
                Secrets.hash(token),
                applicant.proofOfPlay(),
                known != null ? known.registeredAt() : clock.instant());
        if (known != null) {
            table.update(display);
            idsByToken.remove(known.tokenSha256());
        } else {
            makeRoom();
            table.save(display);
        }
        remember(display);
        journal.audit(Journal.DISPLAY, "register", null, display.id());
        return display;
    }

    public synchronized Display change(String id, String action, UnaryOperator<Display> change) {
        Display changed = change.apply(get(id));
        table.update(changed);
        remember(changed);
        journal.audit(Journal.OPERATOR, action, null, id);
        return changed;
    }

    public synchronized void remove(String id, String actor) {
        Display display = get(id);
        queues.remove(placement -> id.equals(placement.displayId()), actor);
        table.deleteById(id);
        idsByToken.remove(display.tokenSha256());
        byId.remove(id);
        journal.audit(actor, "remove-display", null, id);
    }

    private void makeRoom() {
        List<Display> waiting =
                all().stream().filter(each -> !each.wasEnrolled()).toList();
        if (waiting.size() >= MOST_WAITING) {
            remove(
                    Collections.min(waiting, Comparator.comparing(Display::registeredAt))
                            .id(),
                    Journal.EDGE);
        }
    }

    private void remember(Display display) {
        byId.put(display.id(), display);
        idsByToken.put(display.tokenSha256(), display.id());
    }

    /** The edge picks the code, so that no device can pass itself off as the one on the wall. */
    private String newCode() {
        StringBuilder code = new StringBuilder();
        random.ints(6, 0, CODE_LETTERS.length()).forEach(i -> code.append(CODE_LETTERS.charAt(i)));
        String id = code.insert(3, '-').toString();
        return byId.containsKey(id) ? newCode() : id;
    }
}

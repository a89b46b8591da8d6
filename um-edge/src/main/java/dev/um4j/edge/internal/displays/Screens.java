package dev.um4j.edge.internal.displays;

import dev.um4j.edge.internal.store.Display;
import dev.um4j.edge.internal.venue.Choices;
import dev.um4j.edge.internal.venue.Issued;
import dev.um4j.edge.internal.venue.Programme;
import dev.um4j.edge.internal.venue.Queues;
import dev.um4j.edge.internal.venue.Standing;
import dev.um4j.edge.internal.venue.Venue;
import io.micronaut.runtime.graceful.GracefulShutdownCapable;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import reactor.core.publisher.Flux;
import reactor.core.publisher.FluxSink;

/** Works out what each enrolled display should show, and signals when that changes. */
@Singleton
public final class Screens implements GracefulShutdownCapable {
    private final Map<String, Screen> screens = new ConcurrentHashMap<>();
    private final Roster roster;
    private final Queues queues;
    private final Programme programme;
    private final Venue venue;
    private final Clock clock;
    private volatile boolean closing;

    Screens(Roster roster, Queues queues, Programme programme, Venue venue, Clock clock) {
        this.roster = roster;
        this.queues = queues;
        this.programme = programme;
        this.venue = venue;
        this.clock = clock;
    }

    /** Returns an enrolled display's manifest as of this moment, so it never lists what has just expired. */
    public Envelope current(Display display) {
        return refresh(display, false);
    }

    /** Gives an enrolled display a new manifest, although nothing has changed. */
    public Envelope reissue(Display display) {
        return refresh(display, true);
    }

    public void refreshAll() {
        for (Display display : roster.all()) {
            if (display.wasEnrolled()) {
                refresh(display, false);
            }
        }
        screens.forEach((id, screen) -> {
            if (roster.find(id).isEmpty()) {
                screens.remove(id);
                screen.hangUp();
            }
        });
    }

    /** Keeps idle connections open, and lets a display notice a dead one. */
    public void repeatSignals() {
        screens.values().forEach(Screen::signal);
    }

    /** Only the latest signal matters, so a display that reads slowly holds no more than one. */
    public Flux<String> signals(Display display) {
        if (display.wasEnrolled()) {
            refresh(display, false);
        }
        return Flux.create(
                listener -> {
                    screen(display).listen(listener);
                    if (closing) {
                        listener.complete();
                    }
                },
                FluxSink.OverflowStrategy.LATEST);
    }

    public boolean isConnected(Display display) {
        return screen(display).isConnected();
    }

    /** The server waits for every answer to end, and these never would. */
    @Override
    public CompletionStage<?> shutdownGracefully() {
        closing = true;
        screens.values().forEach(Screen::hangUp);
        return CompletableFuture.completedFuture(true);
    }

    private Screen screen(Display display) {
        return screens.computeIfAbsent(display.id(), Screen::new);
    }

    private Envelope refresh(Display display, boolean anyway) {
        Screen screen = screen(display);
        synchronized (screen) {
            Instant now = clock.instant();
            Envelope.Orders orders = orders(display);
            Envelope envelope = screen.envelope();
            if (anyway || envelope == null || !envelope.stillServes(orders, now)) {
                envelope = new Envelope(venue, display, orders, now);
                screen.show(envelope);
            }
            return envelope;
        }
    }

    private Envelope.Orders orders(Display display) {
        List<Standing> queue =
                queues.of(display.id()).stream().map(programme::standing).toList();
        List<String> showcaseIds = queue.stream()
                .flatMap(standing -> Stream.ofNullable(standing.signed()))
                .map(Issued::id)
                .toList();
        Choices choices = venue.choices();
        return new Envelope.Orders(
                showcaseIds.isEmpty() ? whyEmpty(queue) : "showing",
                showcaseIds,
                choices.name(),
                choices.secondsPerWork());
    }

    private static String whyEmpty(List<Standing> queue) {
        if (queue.stream().anyMatch(standing -> standing.isRefusedAs("expired"))) {
            return "expired";
        }
        return queue.stream().anyMatch(standing -> standing.isRefusedAs("invalid") || standing.isRefusedAs("revoked"))
                ? "invalid"
                : "waiting";
    }
}

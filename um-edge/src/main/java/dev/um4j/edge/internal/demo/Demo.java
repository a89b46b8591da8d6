package dev.um4j.edge.internal.demo;

import dev.um4j.edge.internal.Settings;
import dev.um4j.edge.internal.store.Journal;
import dev.um4j.edge.internal.venue.Programme;
import dev.um4j.edge.internal.venue.Queues;
import jakarta.inject.Singleton;

/** Takes the fictional artists through a real admission or, without {@code --demo}, takes them off again. */
@Singleton
public final class Demo {
    private final Settings settings;
    private final Queues queues;
    private final Programme programme;

    Demo(Settings settings, Queues queues, Programme programme) {
        this.settings = settings;
        this.queues = queues;
        this.programme = programme;
    }

    public void apply() {
        if (settings.demoManifests().isEmpty()) {
            queues.remove(placement -> placement.umid().startsWith(DemoArtists.PREFIX), Journal.EDGE);
        }
        settings.demoManifests().keySet().forEach(umid -> programme.admit(umid, null, Journal.EDGE));
    }
}

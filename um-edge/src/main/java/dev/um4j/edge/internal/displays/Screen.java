package dev.um4j.edge.internal.displays;

import dev.um4j.json.Json;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.FluxSink;

/** One display's current manifest, and its open connections. */
final class Screen {
    /** A display that reconnects may leave dead connections behind; the oldest make room. */
    private static final int MOST_LISTENERS = 4;

    private final String displayId;
    private final List<FluxSink<String>> listeners = new CopyOnWriteArrayList<>();
    private volatile @Nullable Envelope envelope;

    Screen(String displayId) {
        this.displayId = displayId;
    }

    /** Returns null until the display is enrolled. */
    @Nullable
    Envelope envelope() {
        return envelope;
    }

    boolean isConnected() {
        return !listeners.isEmpty();
    }

    synchronized void show(Envelope next) {
        envelope = next;
        signal();
    }

    /** A new listener hears the current id at once, which is all that it needs to catch up. */
    synchronized void listen(FluxSink<String> listener) {
        listeners.stream().skip(MOST_LISTENERS - 1).forEach(FluxSink::complete);
        listeners.add(0, listener);
        listener.onDispose(() -> listeners.remove(listener));
        listener.next(message());
    }

    synchronized void signal() {
        listeners.forEach(listener -> listener.next(message()));
    }

    synchronized void hangUp() {
        listeners.forEach(FluxSink::complete);
    }

    private String message() {
        Envelope current = envelope;
        Map<String, @Nullable Object> signal = new LinkedHashMap<>();
        signal.put("displayId", displayId);
        signal.put("manifestId", current == null ? null : current.id());
        return Json.write(signal);
    }
}

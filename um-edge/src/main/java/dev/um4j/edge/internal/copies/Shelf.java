package dev.um4j.edge.internal.copies;

import dev.um4j.edge.internal.Settings;
import dev.um4j.edge.internal.store.CopyTable;
import dev.um4j.edge.internal.store.StoredCopy;
import dev.um4j.problem.RejectedException;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Holds the copies in memory and in the database. Reading takes no lock. */
@Singleton
final class Shelf {
    private static final long KEPT_AFTER_READ = Duration.ofDays(1).toMillis();
    private static final long READ_PRECISION = Duration.ofHours(1).toMillis();
    private static final long MOST_BYTES = Math.min(Runtime.getRuntime().maxMemory() / 8, 64 << 20);
    private static final int OVERHEAD_BYTES = 1000;

    private final Map<String, Copy> copies = new ConcurrentHashMap<>();
    private final CopyTable table;
    private long bytes;

    Shelf(CopyTable table, Settings settings) {
        this.table = table;
        for (StoredCopy row : table.findAll()) {
            try {
                Copy copy =
                        new Copy(settings.validator().validate(row.payload()).manifest(), row.payload(), row.etag());
                copy.readAt = row.readAt() == null ? 0 : row.readAt().toEpochMilli();
                copy.storedReadAt = copy.readAt;
                copies.put(copy.umid, copy);
                bytes += weight(copy);
            } catch (RejectedException noLongerValid) {
                table.deleteById(row.umid());
            }
        }
    }

    @Nullable
    Copy get(String umid) {
        return copies.get(umid);
    }

    /** Anyone on the network may read, so what readers alone want is kept only while there is room. */
    synchronized void put(Copy copy, boolean onlyIfRoom) {
        Copy earlier = copies.get(copy.umid);
        if (earlier == null && onlyIfRoom && bytes + weight(copy) > MOST_BYTES) {
            return;
        }
        if (earlier != null) {
            copy.markRead(earlier.readAt);
        }
        copies.put(copy.umid, copy);
        bytes += weight(copy) - weight(earlier);
        store(copy);
    }

    synchronized void remove(String umid) {
        Copy removed = copies.remove(umid);
        if (removed != null) {
            bytes -= weight(removed);
            table.deleteById(umid);
        }
    }

    /** Deletes what has expired, and what is neither queued nor read. */
    synchronized void sweep(long now, Predicate<String> queued) {
        for (Copy copy : copies.values()) {
            if (!copy.isValidAt(now) || (now - copy.readAt > KEPT_AFTER_READ && !queued.test(copy.umid))) {
                remove(copy.umid);
            } else if (copy.readAt - copy.storedReadAt > READ_PRECISION) {
                store(copy);
            }
        }
    }

    private void store(Copy copy) {
        long readAt = copy.readAt;
        if (table.existsById(copy.umid)) {
            table.update(copy.row());
        } else {
            table.save(copy.row());
        }
        copy.storedReadAt = readAt;
    }

    private static long weight(@Nullable Copy copy) {
        return copy == null ? 0 : OVERHEAD_BYTES + copy.document.length;
    }
}

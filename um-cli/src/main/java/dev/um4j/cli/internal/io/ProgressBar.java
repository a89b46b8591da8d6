package dev.um4j.cli.internal.io;

import java.io.IOException;
import java.util.Locale;

/** Shows how far a long run has come. A run that ends within its first half second shows nothing. */
final class ProgressBar {
    private static final int WIDTH = 24;
    private static final long FIRST_AFTER_MILLIS = 500;

    private final Console console;
    private final long totalBytes;
    private final long startMillis;

    ProgressBar(Console console, long totalBytes) {
        this.console = console;
        this.totalBytes = totalBytes;
        this.startMillis = console.clock().millis();
    }

    void show(long bytes, long documents, long rejected) throws IOException {
        long elapsed = console.clock().millis() - startMillis;
        if (elapsed >= FIRST_AFTER_MILLIS && console.showsStatus()) {
            long rate = documents * 1000 / elapsed;
            console.status(bar(bytes)
                    + String.format(Locale.ROOT, "%,d done, %,d rejected, %,d/s", documents, rejected, rate));
        }
    }

    private String bar(long bytes) {
        if (totalBytes <= 0) {
            return "";
        }
        int percent = (int) Math.min(100, 100 * bytes / totalBytes);
        int filled = WIDTH * percent / 100;
        return "[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + percent + "%  ";
    }
}

package dev.um4j.resolver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Waits for what another thread or process brings about. */
final class Eventually {
    private Eventually() {}

    static void holds(BooleanSupplier condition) throws InterruptedException {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(Long.getLong("um.patience", 90));
        while (!condition.getAsBoolean()) {
            assertThat(deadline - System.nanoTime())
                    .as("nanoseconds left to wait")
                    .isPositive();
            Thread.sleep(20);
        }
    }
}

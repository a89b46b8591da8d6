package dev.um4j.server.internal.http;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RateLimitTest {
    private final AtomicLong now = new AtomicLong(Long.MAX_VALUE - 5);
    private final RateLimit limit = new RateLimit(3, now::get);

    @Test
    void theAllowanceComesBackEvenlyAndRefusalsCostNothing() {
        IntStream.range(0, 3).forEach(i -> limit.charge("a"));
        assertThatThrownBy(() -> limit.charge("a")).hasMessageContaining("in 20 s");
        limit.charge("b");

        now.addAndGet(TimeUnit.SECONDS.toNanos(19));
        assertThatThrownBy(() -> limit.charge("a")).hasMessageContaining("in 1 s");
        now.addAndGet(TimeUnit.SECONDS.toNanos(1));
        limit.charge("a");
        assertThatThrownBy(() -> limit.charge("a")).isInstanceOf(ApiException.class);
    }
}

package dev.um4j.trust.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BoundedCacheTest {
    private final BoundedCache<Integer> cache = new BoundedCache<>(2);

    @Test
    void theLeastRecentlyUsedKey_isForgotten() {
        assertThat(Stream.of("a", "b", "a", "c", "a", "b").map(this::count)).containsExactly(1, 1, 2, 1, 3, 1);
    }

    @Test
    void aHugeKey_isNotKept() {
        assertThat(Stream.of("k".repeat(5000), "k".repeat(5000)).map(this::count))
                .containsExactly(1, 1);
    }

    private int count(String key) {
        return cache.refresh(key, seen -> seen == null ? 1 : seen + 1);
    }
}

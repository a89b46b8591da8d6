package dev.um4j.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.um4j.problem.ProblemCode;
import dev.um4j.problem.RejectedException;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.provider.MethodSource;

/** Any bytes get the reference's verdict. With {@code JAZZER_FUZZ=1}, Jazzer searches on from the seeds. */
class JsonFuzzTest {
    private static final byte[] TROUBLE = "\"\\{}[],:u0d8e.-+ \né”".getBytes(UTF_8);

    static Stream<byte[]> seeds() {
        return LongStream.range(0, 8)
                .mapToObj(seed -> new RandomJson(seed).document().getBytes(UTF_8));
    }

    @MethodSource("seeds")
    @FuzzTest(maxDuration = "30s")
    void anyBytes(byte[] document) {
        if (document != null) {
            agreesWithTheReference(document);
        }
    }

    @Test
    void damagedDocuments() {
        Random random = new Random(8259);
        for (int i = 0; i < 3000; i++) {
            byte[] whole = new RandomJson(i).document().getBytes(UTF_8);
            for (int j = 0; j < 6; j++) {
                byte[] damaged = Arrays.copyOf(whole, j == 0 ? 1 + random.nextInt(whole.length) : whole.length);
                damaged[random.nextInt(damaged.length)] =
                        j % 3 == 0 ? (byte) random.nextInt() : TROUBLE[random.nextInt(TROUBLE.length)];
                agreesWithTheReference(damaged);
            }
        }
    }

    private static void agreesWithTheReference(byte[] document) {
        // The reference reads no UTF-16, and counts neither depth nor the length of a number as we do.
        boolean utf16 = document.length > 1 && (document[0] == 0 || document[1] == 0 || (document[0] | 1) == -1);
        try {
            String canonical = new String(Json.parse(document).canonical(), UTF_8);
            if (!utf16) {
                assertThat(ReferenceJson.canonical(document)).hasValue(canonical);
            }
        } catch (RejectedException refused) {
            if (refused.problems().get(0).code() != ProblemCode.TOO_DEEP
                    && !refused.getMessage().contains("characters")) {
                assertThat(ReferenceJson.canonical(document)).isEmpty();
            }
        }
    }
}

package dev.um4j.net.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ResponseReaderTest {
    private static final int LIMIT = 8;
    private static final String CHUNKED = "HTTP/1.1 200 OK~Transfer-Encoding: chunked~~";

    /** A tilde stands for CRLF. */
    static Stream<String> hello() {
        return Stream.of(
                "HTTP/1.1 200 OK~Content-Length: 5~~hello and more",
                "HTTP/1.0 200\n\nhello",
                "HTTP/1.1 103 Early Hints~Link: </a>~~HTTP/1.1 200 ~content-length:5~~hello",
                CHUNKED + "2;note=1~he~03~llo~0~Trailer: x~~");
    }

    @ParameterizedTest
    @MethodSource("hello")
    void everyFraming_isRead(String message) throws IOException {
        assertThat(read(wire(message)).body()).asString(UTF_8).isEqualTo("hello");
    }

    @Test
    void notModified_hasNoBody_whateverItsLength() throws IOException {
        assertThat(read(wire("HTTP/1.1 304 Not Modified~Content-Length: 5000~~"))
                        .body())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "SSH-2.0~, bad status line",
        "HTTP/1.1 200 OK~no colon~~, bad header",
        "HTTP/1.1 200 OK~Content-Length: -1~~, bad Content-Length",
        "HTTP/1.1 200 OK~Content-Length: 1~Content-Length: 2~~ab, bad Content-Length",
        "HTTP/1.1 200 OK~Transfer-Encoding: gzip~~, bad Transfer-Encoding",
        "HTTP/1.1 200 OK~Content-Length: 5~~hell, cut short",
        "HTTP/1.1 200 OK~Content-Length: 4294967297~~a, larger than 8 bytes",
        "HTTP/1.1 200 OK~~123456789, larger than 8 bytes",
        CHUNKED + "5~hello~5~hello~0~~, larger than 8 bytes",
        CHUNKED + "1~ab~0~~, bad chunk",
        CHUNKED + "5~hello~, cut short"
    })
    void faults_areNamed(String message, String fault) {
        assertThatThrownBy(() -> read(wire(message)))
                .isInstanceOf(IOException.class)
                .hasMessageContaining(fault);
    }

    @Test
    void endlessHeads_areCutOff() {
        for (String message :
                List.of("HTTP/1.1 200 OK~" + "A: b~".repeat(9000), "HTTP/1.1 100 Continue~~".repeat(2000))) {
            assertThatThrownBy(() -> read(wire(message))).hasMessageContaining("headers are too large");
        }
    }

    static Stream<byte[]> seeds() {
        return hello().map(ResponseReaderTest::wire);
    }

    @MethodSource("seeds")
    @FuzzTest(maxDuration = "30s")
    void anyBytes(byte[] message) {
        if (message != null) {
            readsWithinTheLimitOrFails(message);
        }
    }

    @Test
    void everyFlippedBit() {
        seeds().forEach(seed -> {
            for (int i = 0; i < seed.length * Byte.SIZE; i++) {
                byte[] message = seed.clone();
                message[i / Byte.SIZE] ^= (byte) (1 << (i % Byte.SIZE));
                readsWithinTheLimitOrFails(message);
            }
        });
    }

    private static void readsWithinTheLimitOrFails(byte[] message) {
        try {
            assertThat(read(message).body()).hasSizeLessThanOrEqualTo(LIMIT);
        } catch (IOException e) {
            assertThat(e.getMessage()).startsWith("the answer");
        }
    }

    private static RawResponse read(byte[] message) throws IOException {
        return ResponseReader.read(new ByteArrayInputStream(message), LIMIT);
    }

    private static byte[] wire(String message) {
        return message.replace("~", "\r\n").getBytes(UTF_8);
    }
}

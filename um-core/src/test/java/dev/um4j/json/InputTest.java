package dev.um4j.json;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.um4j.problem.RejectedException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InputTest {
    @ParameterizedTest
    @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,false", "UTF-16LE,true", "UTF-16BE,false", "UTF-16BE,true"})
    void everyEncodingReadsAlike(Charset charset, boolean marked) throws IOException, RejectedException {
        String mark = marked ? "\ufeff" : "";
        String document = "{\"a\":\"é" + "😀".repeat(5000) + "\"}";
        byte[] one = (mark + document).getBytes(charset);
        byte[] many = (mark + document + "\r\n\r\n \t\n1\n" + document).getBytes(charset);

        assertThat(Json.parse(one)).hasToString(document);
        assertThat(Json.parse(Json.readBounded(trickle(one), Limits.DEFAULT))).hasToString(document);
        assertThat(lines(many, Limits.DEFAULT)).containsExactly("1 " + document, "4 1", "5 " + document);
    }

    @Test
    void aLoneSurrogateInUtf16SpoilsOnlyItsLine() throws IOException, RejectedException {
        byte[] bytes = "\"x\"\n2".getBytes(UTF_16LE);
        bytes[3] = (byte) 0xD8;
        JsonLines lines = new JsonLines(trickle(bytes), Limits.DEFAULT);

        assertThatThrownBy(() -> Json.parse(lines.next())).hasMessageContaining("lone-surrogate");
        assertThat(Json.parse(lines.next()).asLong()).hasValue(2);
    }

    @Test
    void anEndlessDocumentIsRefusedAtTheLimit() throws IOException {
        InputStream endless = new InputStream() {
            @Override
            public int read() {
                return ' ';
            }

            @Override
            public int read(byte[] target, int offset, int length) {
                Arrays.fill(target, offset, offset + length, (byte) ' ');
                return length;
            }
        };
        byte[] read = Json.readBounded(endless, Limits.DEFAULT);

        assertThat(read).hasSize(Limits.DEFAULT.maxBytes() + 1);
        assertThatThrownBy(() -> Json.parse(read)).hasMessageContaining("too-large");
    }

    @Test
    void linesMatchAPlainSplitAndLongOnesAreCut() throws IOException {
        Random random = new Random(7464);
        for (int round = 0; round < 200; round++) {
            int limit = 1 + random.nextInt(round % 2 == 0 ? 30 : 100_000);
            List<String> expected = new ArrayList<>();
            StringBuilder text = new StringBuilder();
            for (int number = 1; number <= 6; number++) {
                String line = "x".repeat(random.nextBoolean() ? random.nextInt(3 * limit) : limit + random.nextInt(7));
                text.append(line).append(random.nextBoolean() ? "\n" : "\r\n");
                if (!line.isEmpty()) {
                    expected.add(number + " " + (line.length() > limit ? "too long" : line));
                }
            }
            assertThat(lines(text.toString().getBytes(UTF_8), Limits.DEFAULT.withMaxBytes(limit)))
                    .isEqualTo(expected);
        }
    }

    private static List<String> lines(byte[] bytes, Limits limits) throws IOException {
        JsonLines reader = new JsonLines(trickle(bytes), limits);
        List<String> lines = new ArrayList<>();
        for (byte[] line = reader.next(); line != null; line = reader.next()) {
            assertThat(line.length).isLessThan(limits.maxBytes() + 8);
            lines.add(reader.lineNumber() + " "
                    + (line.length > limits.maxBytes() ? "too long" : new String(line, UTF_8)));
        }
        return lines;
    }

    /** Hands out odd, short counts, as a pipe may. */
    private static InputStream trickle(byte[] bytes) {
        return new ByteArrayInputStream(bytes) {
            @Override
            public synchronized int read(byte[] target, int offset, int length) {
                return super.read(target, offset, Math.min(length, 1001));
            }
        };
    }
}

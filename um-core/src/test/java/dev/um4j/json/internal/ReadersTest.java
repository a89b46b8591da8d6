package dev.um4j.json.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.dslplatform.json.JsonReader;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class ReadersTest {
    @Test
    void seekingWorksWithThisDslJsonAndEqualsStepping() throws IOException {
        byte[] bytes = "[\"skipped\",true]".getBytes(UTF_8);
        assertThat(Readers.canSeek()).isTrue();
        for (int offset = 0; offset < bytes.length; offset++) {
            JsonReader<Object> seeking = Readers.create(bytes);
            JsonReader<Object> stepping = Readers.create(bytes);
            Readers.skipTo(seeking, offset);
            Readers.stepTo(stepping, offset);

            assertThat(seeking.read()).isEqualTo(stepping.read()).isEqualTo(bytes[offset]);
        }
    }
}

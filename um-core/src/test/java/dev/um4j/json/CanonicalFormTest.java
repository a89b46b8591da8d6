package dev.um4j.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.um4j.problem.RejectedException;
import java.io.IOException;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.erdtman.jcs.JsonCanonicalizer;

class CanonicalFormTest {
    @Property(tries = 3000, seed = "8785")
    void equalsTheReferenceAndIsStable(@ForAll long seed) throws RejectedException {
        String document = new RandomJson(seed).document();
        String canonical = canonical(document);

        assertThat(ReferenceJson.canonical(document.getBytes(UTF_8))).hasValue(canonical);
        assertThat(canonical(canonical)).isEqualTo(canonical);
    }

    @Property(tries = 500, seed = "8786")
    void equalsErdtmansAndSurvivesRewriting(@ForAll long seed) throws RejectedException, IOException {
        String document = new RandomJson(seed).document();
        String expected = new JsonCanonicalizer(document).getEncodedString();

        assertThat(canonical(document)).isEqualTo(expected);
        assertThat(canonical(Json.write(Json.parse(document)))).isEqualTo(expected);
        assertThat(canonical(Json.writeIndented(Json.parse(document)))).isEqualTo(expected);
    }

    @Example
    void sortsNamesByUtf16Unit() throws RejectedException {
        for (String prefix : new String[] {"", "long-prefix"}) {
            assertThat(canonical("{\"_\uff21\":1,\"_😀\":2,\"_é\":3,\"_a\":4,\"_B\":5}".replace("_", prefix)))
                    .isEqualTo("{\"_B\":5,\"_a\":4,\"_é\":3,\"_😀\":2,\"_\uff21\":1}".replace("_", prefix));
        }
        assertThat(canonical("{\"\uff21\":1,\"😀\":2}")).isEqualTo("{\"😀\":2,\"\uff21\":1}");
    }

    @Example
    void readsDoublesCorrectlyRounded() throws RejectedException {
        // Each lies just beside the midpoint of two doubles.
        assertThat(canonical("[9007199254740993.0000000001,1.00000000000000011102230246251565404236316680908203126]"))
                .isEqualTo("[9007199254740994,1.0000000000000002]");
    }

    private static String canonical(String document) throws RejectedException {
        return new String(Json.parse(document).canonical(), UTF_8);
    }
}

package dev.um4j.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.um4j.json.JsonValue.Kind;
import dev.um4j.problem.RejectedException;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class JsonValueTest {
    @Test
    void navigatesWithoutFailing() throws RejectedException {
        JsonValue json = Json.parse("{\"z\":[{},{\"a/b\":true}],\"\\u0061\":\"x\\ny\",\"n\":null}");

        assertThat(json.members().keySet()).containsExactly("z", "a", "n");
        assertThat(json.get("a").asString()).hasValue("x\ny");
        assertThat(json.at("/z/1/a~1b").asBoolean()).hasValue(true);
        assertThat(json.get("n").kind()).isEqualTo(Kind.NULL);
        assertThat(List.of(json.get(0), json.at("/z/2"), json.at("/z/01"), json.at("/a/b/c")))
                .noneMatch(JsonValue::exists);
    }

    @Test
    void lookingUpANameAgreesWithListingThem() throws RejectedException {
        for (int seed = 0; seed < 1000; seed++) {
            JsonValue object = Json.parse(new RandomJson(seed).document());
            Map<String, JsonValue> members = object.members();
            members.forEach((name, value) -> assertThat(object.get(name)).hasToString(value.toString()));
            for (String other :
                    Json.parse(new RandomJson(seed + 1).document()).members().keySet()) {
                assertThat(object.get(other).exists()).isEqualTo(members.containsKey(other));
            }
        }
    }

    @Test
    void givesOnlyTheNumbersThatASignatureCovers() throws RejectedException {
        JsonValue json = Json.parse("[9007199254740991,9007199254740993,1.0e2,1.5,-0]");

        assertThat(json.get(0).asLong()).hasValue(9007199254740991L);
        assertThat(json.get(1).asLong()).isEmpty();
        assertThat(json.get(2).asLong()).hasValue(100);
        assertThat(json.get(3).asLong()).isEmpty();
        assertThat(Double.toString(json.get(4).asDouble().orElseThrow())).isEqualTo("0.0");
    }

    @Test
    void fourBytesAreOneSurrogatePair() throws RejectedException {
        assertThat(Json.parse("[\"😀\",\"\\t😀\"]").elements())
                .extracting(value -> value.asString().orElseThrow())
                .containsExactly("\ud83d\ude00", "\t\ud83d\ude00");
    }

    @Test
    void equalityIsOfCanonicalForms() throws RejectedException {
        assertThat(Json.parse("{\"a\":1.0, \"b\":\"\\u0063\"}"))
                .isEqualTo(Json.valueOf(Map.of("b", "c", "a", 1)))
                .hasSameHashCodeAs(Json.parse("{\"b\":\"c\",\"a\":1}"))
                .isNotEqualTo(Json.parse("{\"a\":1}"));
    }

    @Test
    void laterParsesLeaveAValueAndItsBytesAlone() throws RejectedException {
        byte[] bytes = "{\"kept\":[1,\"two\"]}".getBytes(UTF_8);
        byte[] before = bytes.clone();
        JsonValue first = Json.parse(bytes);
        Json.parse("[[\"another\",\"shape\"],{}]");

        assertThat(IntStream.range(0, 2000).parallel())
                .allMatch(i -> Json.valueOf(List.of(i)).exists() && Arrays.equals(first.canonical(), before));
        assertThat(bytes).isEqualTo(before);
    }

    @Test
    void writesJavaData() throws RejectedException {
        List<Object> data = Arrays.asList("\"\n", 0.1f, 1e21, null, Instant.EPOCH, Map.of(), Json.parse("[ 1.50 ]"));

        assertThat(Json.write(data)).isEqualTo("[\"\\\"\\n\",0.1,1e+21,null,\"1970-01-01T00:00:00Z\",{},[1.50]]");
        assertThat(Json.writeIndented(Map.of("a", List.of(1)))).isEqualTo("{\n  \"a\": [\n    1\n  ]\n}");
        for (Object unfit : List.of(Double.NaN, new Object(), Map.of(1, 2), "\ud800")) {
            assertThatIllegalArgumentException().isThrownBy(() -> Json.valueOf(unfit));
        }
    }
}

package dev.um4j.json;

import static dev.um4j.problem.ProblemCode.ARRAY_TOO_LONG;
import static dev.um4j.problem.ProblemCode.DUPLICATE_NAME;
import static dev.um4j.problem.ProblemCode.INVALID_ENCODING;
import static dev.um4j.problem.ProblemCode.INVALID_JSON;
import static dev.um4j.problem.ProblemCode.LONE_SURROGATE;
import static dev.um4j.problem.ProblemCode.NUMBER_OUT_OF_RANGE;
import static dev.um4j.problem.ProblemCode.TOO_DEEP;
import static dev.um4j.problem.ProblemCode.TOO_LARGE;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.um4j.problem.Problem;
import dev.um4j.problem.ProblemCode;
import dev.um4j.problem.RejectedException;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RefusedJsonTest {
    static Stream<Arguments> faults() {
        return Stream.of(
                arguments("", INVALID_JSON, "1:1", "empty"),
                arguments("\ufeff \n", INVALID_JSON, "1:1", "empty"),
                arguments("{\"a\":1", INVALID_JSON, "1:7", "ends early"),
                arguments("\"", INVALID_JSON, "1:2", "ends early"),
                arguments("\"a\\\"", INVALID_JSON, "1:5", "ends early"),
                arguments("\"a\\", INVALID_JSON, "1:4", "ends early"),
                arguments("{\n  // why\n}", INVALID_JSON, "2:3", "comment"),
                arguments("[1 /* why */]", INVALID_JSON, "1:4", "comment"),
                arguments("{\"a\":1,\r\n}", INVALID_JSON, "1:7", "trailing comma"),
                arguments("[true,]", INVALID_JSON, "1:6", "trailing comma"),
                arguments("{“a”:1}", INVALID_JSON, "1:2", "curly quotes"),
                arguments("{\"a”: \"b\"}", INVALID_JSON, "1:4", "curly quotes"),
                arguments("{\"a\": \"b”,\n\"c\":1}", INVALID_JSON, "1:9", "curly quotes"),
                arguments("{'a':1}", INVALID_JSON, "1:2", "single quotes"),
                arguments("{a:1}", INVALID_JSON, "1:2", "name in double quotes"),
                arguments("[\"é😀\" 1]", INVALID_JSON, "1:7", "expected a comma"),
                arguments("+1", INVALID_JSON, "1:1", "expected a value"),
                arguments("[NaN]", INVALID_JSON, "1:2", "\"NaN\""),
                arguments("tru", INVALID_JSON, "1:1", "\"tru\""),
                arguments("[01]", INVALID_JSON, "1:2", "start with 0"),
                arguments("[1.]", INVALID_JSON, "1:4", "a digit"),
                arguments("[1 2]", INVALID_JSON, "1:4", "a comma"),
                arguments("\"a\tb\"", INVALID_JSON, "1:3", "raw tab"),
                arguments("\"a\nb\"", INVALID_JSON, "1:3", "end of its line"),
                arguments("\"C:\\dir\"", INVALID_JSON, "1:4", "backslash"),
                arguments("{} x", INVALID_JSON, "1:4", "end of the document"),
                arguments("[1,\u20032]", INVALID_JSON, "1:4", "U+2003"),
                arguments("[1,\f2]", INVALID_JSON, "1:4", "\\f"),
                arguments("1e999", NUMBER_OUT_OF_RANGE, "1:1", "range"),
                arguments("0." + "1".repeat(2000), NUMBER_OUT_OF_RANGE, "1:1", "characters"),
                arguments("\"\\ud83d\"", LONE_SURROGATE, "1:2", "surrogate"),
                arguments("\"\\ude00\\ud83d\"", LONE_SURROGATE, "1:2", "surrogate"),
                arguments("\"\ud83d\"", LONE_SURROGATE, "1:2", "surrogate"),
                arguments("{\"a\":1,\"a\":1}", DUPLICATE_NAME, "1:8", "\"a\""),
                arguments("{\"a\":1,\"\\u0061\":2}", DUPLICATE_NAME, "1:8", "\"a\""),
                arguments("{\"\\/\":1,\"/\":2}", DUPLICATE_NAME, "1:9", "\"/\""));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void namesTheCauseAndThePlace(String text, ProblemCode code, String place, String cause) {
        Problem problem = assertThrows(RejectedException.class, () -> Json.parse(text))
                .problems()
                .get(0);

        assertThat(problem.code()).isEqualTo(code);
        assertThat(problem.line() + ":" + problem.column()).isEqualTo(place);
        assertThat(problem.message()).contains(cause);
        assertThat(problem.hint()).isNotBlank();
    }

    @Test
    void pointsAtTheValueBeingRead() {
        assertThat(refusal("{\"a/b\":[0,{\"~\":nope}]}", Limits.DEFAULT).pointer())
                .isEqualTo("/a~1b/1/~0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"c0af", "e080af", "f08080af", "f4908080", "80", "e282", "ff"})
    void refusesMalformedUtf8(String hex) {
        assertThat(refusal(HexFormat.of().parseHex("22" + hex + "22"), Limits.DEFAULT)
                        .code())
                .isEqualTo(INVALID_ENCODING);
    }

    @Test
    void namesALegacyCodePageAndUtf32() {
        assertThat(refusal("\n[\"café\"]".getBytes(ISO_8859_1), Limits.DEFAULT).toString())
                .startsWith("2:6: byte 0xE9")
                .contains("legacy code page");
        for (String charset : new String[] {"UTF-32BE", "UTF-32LE", "X-UTF-32LE-BOM"}) {
            assertThat(refusal("{}".getBytes(Charset.forName(charset)), Limits.DEFAULT)
                            .message())
                    .contains("UTF-32");
        }
    }

    @Test
    void findsADuplicateInALargeObject() {
        String members =
                IntStream.range(0, 50_000).mapToObj(i -> "\"k" + i + "\":0").collect(Collectors.joining(","));

        assertThat(refusal("{" + members + ",\"k7\":1}", Limits.DEFAULT).pointer())
                .isEqualTo("/k7");
    }

    @Test
    void limitsAreInclusive() throws RejectedException {
        Limits limits = Limits.DEFAULT.withMaxBytes(9).withMaxDepth(2).withMaxArrayLength(2);

        assertThat(Json.parse("[[1,2],3]".getBytes(UTF_8), limits).elements()).hasSize(2);
        assertThat(refusal("[[1,2],30]", limits).code()).isEqualTo(TOO_LARGE);
        assertThat(refusal("[[[]]]", limits).code()).isEqualTo(TOO_DEEP);
        assertThat(refusal("[1,2,3]", limits).code()).isEqualTo(ARRAY_TOO_LONG);
        assertThat(refusal("[".repeat(100_000), Limits.MAXIMUM).code()).isEqualTo(TOO_DEEP);
        assertThatIllegalArgumentException().isThrownBy(() -> limits.withMaxDepth(0));
    }

    private static Problem refusal(String text, Limits limits) {
        return refusal(text.getBytes(UTF_8), limits);
    }

    private static Problem refusal(byte[] bytes, Limits limits) {
        return assertThrows(RejectedException.class, () -> Json.parse(bytes, limits))
                .problems()
                .get(0);
    }
}

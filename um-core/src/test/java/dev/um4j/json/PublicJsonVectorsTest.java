package dev.um4j.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.um4j.problem.RejectedException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@EnabledIfEnvironmentVariable(named = "UM_PUBLIC_SUITES", matches = ".+")
class PublicJsonVectorsTest {
    static List<Path> validJson() throws IOException {
        return vectors("json");
    }

    static List<Path> jcsInputs() throws IOException {
        return vectors("jcs/input");
    }

    @ParameterizedTest
    @MethodSource("validJson")
    void readsValidJsonUnlessItRepeatsAName(Path file) throws IOException, RejectedException {
        byte[] bytes = Files.readAllBytes(file);
        if (file.getFileName().toString().contains("duplicated_key")) {
            assertThatThrownBy(() -> Json.parse(bytes)).hasMessageContaining("duplicate-name");
        } else {
            assertThat(ReferenceJson.canonical(bytes))
                    .hasValue(new String(Json.parse(bytes).canonical(), UTF_8));
        }
    }

    @ParameterizedTest
    @MethodSource("jcsInputs")
    void canonicalisesAsPublished(Path input) throws IOException, RejectedException {
        Path output = input.getParent().resolveSibling("output").resolve(input.getFileName());

        assertThat(Json.parse(Files.readAllBytes(input)).canonical()).isEqualTo(Files.readAllBytes(output));
    }

    private static List<Path> vectors(String folder) throws IOException {
        try (Stream<Path> files = Files.list(Path.of(System.getenv("UM_PUBLIC_SUITES"), "vectors", folder))) {
            return files.filter(file -> file.toString().endsWith(".json"))
                    .sorted()
                    .toList();
        }
    }
}

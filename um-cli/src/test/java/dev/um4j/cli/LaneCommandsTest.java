package dev.um4j.cli;

import static dev.um4j.cli.Run.um;
import static org.assertj.core.api.Assertions.assertThat;

import dev.um4j.json.JsonValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LaneCommandsTest {
    private static final Pattern CODE = Pattern.compile("(?ms)^```(\\w+)(?: title=\"(.*?)\")?\n(.*?)^```");
    private static final String PATIENT = "../integrations/fixtures/healthcare-patient-consent.jsonld";

    @TempDir
    Path checkout;

    @Test
    void aNewcomerWhoFollowsTheAuthoringPageGetsALaneThatPassesAndRuns() throws IOException {
        List<String> outputs = new ArrayList<>();
        Matcher code = CODE.matcher(Files.readString(Path.of("../site/src/content/docs/authoring-lanes.md")));
        while (code.find()) {
            if (code.group(1).equals("sh")) {
                code.group(3)
                        .lines()
                        .forEach(line -> outputs.add(inCheckout(line).ok()));
            } else if (code.group(2) != null) {
                Path file = checkout.resolve(code.group(2));
                String started = Files.readString(file);
                int boundary = started.indexOf("\n## Normative boundary");
                Files.writeString(file, code.group(3) + (boundary < 0 ? "" : started.substring(boundary)));
            }
        }
        assertThat(outputs).hasSize(3);
        assertThat(outputs.get(1)).isEqualTo("1 lane checked, 0 errors, 0 warnings\n");
        assertThat(outputs.get(2))
                .contains("data: bikeMembership", "data: bike.stations", "denied:  bike.shareTrips")
                .doesNotContain("riders/17");
    }

    @Test
    void findingsNameTheirFileAndLine() {
        um("lane", "new", "--dir", checkout, "cars").ok();
        Run run = um("lane", "check", checkout);
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.out()).startsWith(checkout.resolve("cars.md") + ":5: error: replace the placeholder");
        JsonValue first = um("lane", "check", "--json", checkout).jsonLines().get(0);
        assertThat(first.get("rule").asString()).hasValue("placeholder");
        assertThat(first.get("line").asLong()).hasValue(5);
    }

    @Test
    void aShippedLaneIsFoundByName() {
        assertThat(um("evaluate", "--lane", "healthcare-patient-consent", "--data", PATIENT)
                        .ok())
                .contains("accepted-partial", "amoxicillin", "allowed: health.shareAllergies")
                .doesNotContain("mental-health", "fhir.harbourclinic");
        assertThat(um("evaluate", "--lane", "smart-home", "--data", PATIENT).ok())
                .doesNotContain("data:");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            evaluate --lane health a           | there are education-credentials,
            evaluate --lane gone.md a          | gone.md: no such file
            evaluate --lane ../integrations a  | this is a folder
            evaluate --lane ../README.md a     | README.md:1: error: the section
            lane new Bike_Share                | kebab-case
            lane check examples                | no lanes here
            lane check gone.md                 | gone.md: no such file
            """)
    void wrongUsageIsExplained(String arguments, String explanation) {
        Run run = um((Object[]) arguments.split(" "));
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(explanation);
    }

    /** A JVM cannot change its working directory, so the paths are moved instead. */
    private Run inCheckout(String commandLine) {
        String line = commandLine.replace("lane new", "lane new --dir integrations");
        return um(Stream.of(line.split(" "))
                .skip(1)
                .map(word ->
                        word.startsWith("integrations") ? checkout.resolve(word).toString() : word)
                .toArray());
    }
}

package dev.um4j.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.um4j.conformance.FixtureResult.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

@EnabledIfEnvironmentVariable(named = "UM_PUBLIC_SUITES", matches = ".+")
class OfficialSuiteTest {
    private final Path suites = Path.of(System.getenv("UM_PUBLIC_SUITES"));

    @Test
    void theFirstTwoVersionsPassWithAReportInTheOfficialFormat() throws IOException {
        Report report = Suite.open(suites.resolve("conformance")).run(List.of("0.1", "0.2"), Clock.systemUTC());
        Schema format = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(Files.readString(suites.resolve("schemas/conformance-report.schema.json")));

        assertThat(report.results()).hasSize(47).allMatch(result -> result.status() == Status.PASSED);
        assertThat(format.validate(report.toJson().toString(), InputFormat.JSON))
                .isEmpty();
    }
}

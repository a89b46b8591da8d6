package dev.um4j.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.um4j.lane.Lane;
import dev.um4j.lane.LaneCheck;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class LanesTest {
    @Test
    void everyLaneKeepsEveryRuleAndIsInTheLibrary() throws IOException {
        LaneCheck check = LaneCheck.run(List.of(Path.of("../integrations")));
        assertThat(check.findings()).isEmpty();
        assertThat(check.lanes())
                .map(file -> file.getFileName().toString().replace(".md", ""))
                .containsExactlyInAnyOrderElementsOf(Lane.names());
    }
}

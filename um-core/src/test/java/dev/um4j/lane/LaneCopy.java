package dev.um4j.lane;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A copy of a sound lane with its fixture, to be broken in one place. */
record LaneCopy(Path document, Path fixture) {
    static final Path INTEGRATIONS = Path.of("../integrations");

    static LaneCopy in(Path folder) throws IOException {
        Files.createDirectories(folder.resolve("fixtures"));
        return new LaneCopy(copy("smart-home.md", folder), copy("fixtures/smart-home.jsonld", folder));
    }

    private static Path copy(String file, Path folder) throws IOException {
        return Files.copy(INTEGRATIONS.resolve(file), folder.resolve(file));
    }

    /** Replaces the first match, in which a dot also matches a line break. A ¶ stands for one. */
    static void edit(Path file, String pattern, String replacement) throws IOException {
        String text = Files.readString(file);
        String edited = text.replaceFirst("(?s)" + pattern.replace('¶', '\n'), replacement.replace('¶', '\n'));
        assertThat(edited).as("an edit of " + pattern).isNotEqualTo(text);
        Files.writeString(file, edited);
    }

    List<LaneFinding> findings() throws IOException {
        return LaneCheck.run(List.of(document)).findings();
    }
}

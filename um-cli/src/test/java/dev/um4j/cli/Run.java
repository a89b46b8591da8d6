package dev.um4j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.um4j.cli.internal.Exit;
import dev.um4j.cli.internal.Um;
import dev.um4j.cli.internal.io.Console;
import dev.um4j.json.Json;
import dev.um4j.json.JsonValue;
import dev.um4j.problem.RejectedException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;

/** One run of the command, in this JVM, at a fixed time. */
record Run(int exit, String out, String err) {
    static final Clock CLOCK = Clock.fixed(Instant.parse("2026-12-20T12:00:00Z"), ZoneOffset.UTC);

    static Run um(Object... arguments) {
        return piped("", arguments);
    }

    static Run piped(String input, Object... arguments) {
        return piped(input.getBytes(UTF_8), arguments);
    }

    static Run piped(byte[] input, Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Console console = new Console(new ByteArrayInputStream(input), out, err, CLOCK, false);
        Exit exit =
                Um.run(console, Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
        return new Run(exit.code(), out.toString(UTF_8), err.toString(UTF_8));
    }

    /** Returns standard output, having checked that the run succeeded. */
    String ok() {
        assertThat(exit).as(toString()).isZero();
        return out;
    }

    List<JsonValue> jsonLines() {
        return out.lines().map(Run::parse).toList();
    }

    static JsonValue parse(String json) {
        try {
            return Json.parse(json);
        } catch (RejectedException e) {
            throw new AssertionError(json, e);
        }
    }
}

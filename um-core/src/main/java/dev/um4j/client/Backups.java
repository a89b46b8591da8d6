package dev.um4j.client;

import dev.um4j.json.Json;
import dev.um4j.json.JsonLines;
import dev.um4j.json.JsonValue;
import dev.um4j.json.Limits;
import dev.um4j.problem.RejectedException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Optional;

/** Carries backups from and to a resolver, in bounded memory, and notices one that is incomplete. */
final class Backups {
    /** Holds the largest manifest that a resolver can be set to take, in base64. */
    private static final Limits LINE = Limits.DEFAULT.withMaxBytes(12 << 20);

    /** The first and the last line are not entries. */
    private static final int FRAME_LINES = 2;

    private final WriteApi api;
    private long lineCount;
    private byte[] lastLine = {};
    private PublishingClient.Imported total = new PublishingClient.Imported(0, 0, 0);

    Backups(WriteApi api) {
        this.api = api;
    }

    long download(OutputStream backup) throws IOException {
        try (InputStream in = api.open("export")) {
            JsonLines lines = new JsonLines(in, LINE);
            while (advance(lines)) {
                backup.write(lastLine);
                backup.write('\n');
            }
        }
        requireEnd();
        return lineCount - FRAME_LINES;
    }

    PublishingClient.Imported upload(InputStream backup) throws IOException {
        JsonLines lines = new JsonLines(backup, LINE);
        ByteArrayOutputStream part = new ByteArrayOutputStream();
        long sent = 0;
        boolean more = advance(lines);
        while (more) {
            part.writeBytes(lastLine);
            part.write('\n');
            long gathered = lineCount;
            more = advance(lines);
            if (!more || part.size() >= WriteApi.BULK_BYTES || gathered - sent == WriteApi.BULK_LINES) {
                send(part.toByteArray(), sent + 1);
                part.reset();
                sent = gathered;
            }
        }
        requireEnd();
        return total;
    }

    private void send(byte[] part, long firstLine) throws IOException {
        JsonValue counts = WriteApi.parse(api.send("POST", "import?firstLine=" + firstLine, WriteApi.NDJSON, part));
        total = new PublishingClient.Imported(
                total.restored() + counts.get("restored").asLong().orElse(0),
                total.kept() + counts.get("kept").asLong().orElse(0),
                total.conflicts() + counts.get("conflicts").asLong().orElse(0));
    }

    private boolean advance(JsonLines lines) throws IOException {
        byte[] line = lines.next();
        if (line == null) {
            return false;
        }
        lastLine = line;
        if (++lineCount == 1 && lastLineAs("um-resolver-backup").isEmpty()) {
            throw new IOException("this is not a resolver's backup; manifests are published, not imported");
        }
        return true;
    }

    private void requireEnd() throws IOException {
        long stated = lastLineAs("end")
                .map(end -> end.get("entries").asLong().orElse(-1))
                .orElse(-1L);
        if (stated < 0 || stated != lineCount - FRAME_LINES) {
            throw new IOException(
                    "the backup is incomplete: its last line does not account for its " + lineCount + " lines");
        }
    }

    private Optional<JsonValue> lastLineAs(String type) {
        try {
            return Optional.of(Json.parse(lastLine, LINE))
                    .filter(line -> line.get("type").asString().equals(Optional.of(type)));
        } catch (RejectedException notJson) {
            return Optional.empty();
        }
    }
}

package dev.um4j.cli.internal.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.um4j.json.JsonLines;
import dev.um4j.json.Limits;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;

/** Looks at the beginning of a stream, no more than one document's worth, and then gives the stream back whole. */
final class Lookahead extends FilterInputStream {
    private final Limits limits;
    private final ByteArrayOutputStream seen = new ByteArrayOutputStream();

    Lookahead(InputStream in, Limits limits) {
        super(in);
        this.limits = limits;
    }

    /**
     * Returns true if the first line is a whole object (or is too long to tell), or, since the first may be the bad
     * one, if a later line is a whole manifest.
     */
    boolean showsLines() throws IOException {
        JsonLines lines = new JsonLines(this, limits);
        boolean first = true;
        for (byte[] line = lines.next(); line != null; line = lines.next(), first = false) {
            String text = new String(line, ISO_8859_1).stripTrailing();
            boolean whole = text.startsWith("{") && (text.endsWith("}") || line.length > limits.maxBytes());
            if (whole && (first || text.contains("\"manifestVersion\""))) {
                return true;
            }
        }
        return false;
    }

    InputStream rewind() {
        return new SequenceInputStream(new ByteArrayInputStream(seen.toByteArray()), in);
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        if (seen.size() > 2L * limits.maxBytes() + Long.BYTES) { // twice, for UTF-16
            return -1;
        }
        int count = in.read(target, offset, length);
        seen.write(target, offset, Math.max(count, 0));
        return count;
    }
}

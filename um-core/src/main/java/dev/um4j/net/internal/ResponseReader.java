package dev.um4j.net.internal;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads one HTTP/1.1 response to a GET (RFC 9112), holding no more than the limits allow. */
final class ResponseReader {
    private static final Pattern STATUS_LINE = Pattern.compile("HTTP/1\\.[01] ([1-5]\\d\\d)(?: .*)?", Pattern.DOTALL);
    private static final Pattern LENGTH = Pattern.compile("\\d{1,18}");
    private static final Pattern CHUNK_SIZE = Pattern.compile("([0-9A-Fa-f]{1,15})[ \t]*(?:;.*)?", Pattern.DOTALL);
    private static final int MAX_HEAD_BYTES = 32 * 1024;
    private static final int MAX_CHUNK_LINE_BYTES = 256;

    private final InputStream in;
    private final int maxBytes;
    private int lineBytesLeft = MAX_HEAD_BYTES;

    private ResponseReader(InputStream in, int maxBytes) {
        this.in = in;
        this.maxBytes = maxBytes;
    }

    static RawResponse read(InputStream in, int maxBytes) throws IOException {
        ResponseReader reader = new ResponseReader(in, maxBytes);
        while (true) {
            int status = Integer.parseInt(
                    match(STATUS_LINE, reader.line(), "status line").group(1));
            Map<String, String> headers = reader.headers();
            if (status >= 200) {
                return new RawResponse(
                        status, headers, status == 204 || status == 304 ? new byte[0] : reader.body(headers));
            }
        }
    }

    private Map<String, String> headers() throws IOException {
        Map<String, String> headers = new HashMap<>();
        for (String line = line(); !line.isEmpty(); line = line()) {
            int colon = line.indexOf(':');
            if (colon < 1) {
                throw malformed("header");
            }
            String name = line.substring(0, colon).toLowerCase(Locale.ROOT);
            headers.merge(name, line.substring(colon + 1).strip(), (first, next) -> first + ", " + next);
        }
        return headers;
    }

    private byte[] body(Map<String, String> headers) throws IOException {
        String coding = headers.get("transfer-encoding");
        if (coding != null) {
            if (!coding.equalsIgnoreCase("chunked")) {
                throw malformed("Transfer-Encoding");
            }
            return chunks();
        }
        String length = headers.get("content-length");
        if (length != null) {
            return exactly(
                    Long.parseLong(match(LENGTH, length, "Content-Length").group()), maxBytes);
        }
        byte[] body = in.readNBytes(maxBytes);
        if (in.read() >= 0) {
            throw tooLarge();
        }
        return body;
    }

    /** Trailers are left unread, since the connection is not used again. */
    private byte[] chunks() throws IOException {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        while (true) {
            lineBytesLeft = MAX_CHUNK_LINE_BYTES;
            long size = Long.parseLong(match(CHUNK_SIZE, line(), "chunk").group(1), 16);
            if (size == 0) {
                return body.toByteArray();
            }
            body.writeBytes(exactly(size, maxBytes - body.size()));
            if (!line().isEmpty()) {
                throw malformed("chunk");
            }
        }
    }

    private byte[] exactly(long size, int room) throws IOException {
        if (size > room) {
            throw tooLarge();
        }
        byte[] bytes = in.readNBytes((int) size);
        if (bytes.length < size) {
            throw cutShort();
        }
        return bytes;
    }

    private String line() throws IOException {
        StringBuilder line = new StringBuilder();
        while (lineBytesLeft-- > 0) {
            int next = in.read();
            if (next < 0) {
                throw cutShort();
            }
            if (next == '\n') {
                return line.toString().stripTrailing();
            }
            line.append((char) next);
        }
        throw new IOException("the answer's headers are too large");
    }

    private static Matcher match(Pattern pattern, String text, String part) throws IOException {
        Matcher matcher = pattern.matcher(text);
        if (!matcher.matches()) {
            throw malformed(part);
        }
        return matcher;
    }

    private static IOException malformed(String part) {
        return new IOException("the answer is not HTTP: it has a bad " + part);
    }

    private static IOException cutShort() {
        return new EOFException("the answer was cut short");
    }

    private IOException tooLarge() {
        return new IOException("the answer is larger than " + maxBytes + " bytes");
    }
}

package dev.um4j.json.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Reads UTF-16 as UTF-8. The JDK's decoder would either hide a lone surrogate or give up on the whole stream. */
final class Utf16Input extends InputStream {
    private static final int CHUNK = 1 << 13;
    private static final int NEVER_IN_UTF8 = 0xFF;

    private final InputStream in;
    private final ByteBuffer units;
    private final ByteSink converted = new ByteSink(CHUNK);
    private int delivered;

    Utf16Input(InputStream in, ByteOrder order) {
        this.in = in;
        this.units = ByteBuffer.allocate(CHUNK).order(order);
    }

    @Override
    public int read() throws IOException {
        return fill() ? converted.array()[delivered++] & 0xFF : -1;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        if (length == 0) {
            return 0;
        }
        if (!fill()) {
            return -1;
        }
        int count = Math.min(length, converted.size() - delivered);
        System.arraycopy(converted.array(), delivered, target, offset, count);
        delivered += count;
        return count;
    }

    @Override
    public int available() throws IOException {
        return converted.size() - delivered + in.available() / 2;
    }

    @SuppressWarnings("ByteBufferBackingArray") // allocated here, so the array's offset is zero
    private boolean fill() throws IOException {
        while (delivered == converted.size()) {
            converted.clear();
            delivered = 0;
            int count = in.read(units.array(), units.position(), units.remaining());
            if (count >= 0) {
                convert(units.position(units.position() + count).flip());
                units.compact();
            } else if (units.position() > 0) {
                converted.write(NEVER_IN_UTF8); // the text ends inside a character
                units.clear();
            } else {
                return false;
            }
        }
        return true;
    }

    /** Leaves an odd byte, or a high surrogate whose partner has not arrived, for the next round. */
    private void convert(ByteBuffer source) {
        while (source.remaining() >= 2) {
            boolean high = Character.isHighSurrogate(source.getChar(source.position()));
            if (high && source.remaining() < 4) {
                return;
            }
            char unit = source.getChar();
            boolean paired = high && Character.isLowSurrogate(source.getChar(source.position()));
            converted.writeCodePoint(paired ? Character.toCodePoint(unit, source.getChar()) : unit);
        }
    }
}

package dev.um4j.json.internal;

/** Turns rising byte offsets into lines and columns in one pass. */
final class TextCursor {
    private final byte[] text;
    private int offset;
    private int line = 1;
    private int column = 1;

    TextCursor(byte[] text) {
        this.text = text;
        this.offset = Utf8.byteOrderMarkLength(text);
    }

    TextCursor advanceTo(int target) {
        for (; offset < target; offset++) {
            byte b = text[offset];
            boolean loneReturn = b == '\r' && (offset + 1 == text.length || text[offset + 1] != '\n');
            if (b == '\n' || loneReturn) {
                line++;
                column = 1;
            } else if (!Utf8.isContinuation(b)) {
                column++;
            }
        }
        return this;
    }

    int line() {
        return line;
    }

    int column() {
        return column;
    }
}

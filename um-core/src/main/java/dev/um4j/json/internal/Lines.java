package dev.um4j.json.internal;

import dev.um4j.json.JsonValue;

/** Finds where a value was written. */
public final class Lines {
    private Lines() {}

    /** Returns the line, counted from 1, on which a value of a parsed document starts. The value must exist. */
    public static int of(JsonValue value) {
        IndexedValue indexed = (IndexedValue) value;
        TextCursor cursor = new TextCursor(indexed.index().bytes);
        cursor.advanceTo(indexed.index().start(indexed.node()));
        return cursor.line();
    }
}

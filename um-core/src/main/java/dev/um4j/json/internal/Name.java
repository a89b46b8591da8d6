package dev.um4j.json.internal;

/** A string encoded once, so that it can be compared with a document's bytes without decoding them. */
public final class Name {
    private final String text;
    final byte[] utf8;

    private Name(String text) {
        this.text = text;
        this.utf8 = Utf8.encode(text);
    }

    public static Name of(String text) {
        return new Name(text);
    }

    public String text() {
        return text;
    }

    @Override
    public String toString() {
        return text;
    }
}

package dev.um4j.cli.internal.io;

import java.util.HexFormat;

/** Keeps a document's or a file name's text from moving the cursor, forging a line or reordering one. */
public final class Printable {
    private Printable() {}

    public static String of(String text) {
        int first = 0;
        while (first < text.length() && !isActive(text.charAt(first))) {
            first++;
        }
        if (first == text.length()) {
            return text;
        }
        StringBuilder out = new StringBuilder().append(text, 0, first);
        for (int i = first; i < text.length(); i++) {
            char c = text.charAt(i);
            out.append(isActive(c) ? "\\u" + HexFormat.of().toHexDigits(c) : c);
        }
        return out.toString();
    }

    /** Control characters, line separators, and the marks that override the direction of text. */
    private static boolean isActive(char c) {
        return Character.isISOControl(c) || (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
    }
}

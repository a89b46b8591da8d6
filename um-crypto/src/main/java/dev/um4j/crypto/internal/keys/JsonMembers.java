package dev.um4j.crypto.internal.keys;

import dev.um4j.crypto.KeyFormatException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;

/**
 * Reads the members of one JSON object. Any value but a string reads as the empty string.
 *
 * <p>A general parser would quote the input in its errors, and the input may be a secret.
 */
public final class JsonMembers {
    private static final int MAX_DEPTH = 16;

    private final String text;
    private int position;

    private JsonMembers(String text) {
        this.text = text;
    }

    public static Map<String, String> read(String text) throws KeyFormatException {
        JsonMembers reader = new JsonMembers(text.strip());
        reader.expect('{');
        Map<String, String> members = reader.restOfObject(0);
        if (reader.position != reader.text.length()) {
            throw reader.malformed();
        }
        return members;
    }

    private Map<String, String> restOfObject(int depth) throws KeyFormatException {
        Map<String, String> members = new HashMap<>();
        if (accept('}')) {
            return members;
        }
        do {
            expect('"');
            String name = restOfString();
            expect(':');
            if (members.put(name, value(depth + 1)) != null) {
                throw Refusals.damaged("JWK", "it has a member twice");
            }
        } while (accept(','));
        expect('}');
        return members;
    }

    private String value(int depth) throws KeyFormatException {
        if (depth > MAX_DEPTH) {
            throw Refusals.damaged("JWK", "it is nested too deeply");
        }
        if (accept('"')) {
            return restOfString();
        }
        if (accept('{')) {
            restOfObject(depth);
        } else if (!accept('[')) {
            skipLiteral();
        } else if (!accept(']')) {
            do {
                value(depth + 1);
            } while (accept(','));
            expect(']');
        }
        return "";
    }

    private void skipLiteral() throws KeyFormatException {
        int start = position;
        while (position < text.length() && ",]} \t\r\n".indexOf(text.charAt(position)) < 0) {
            position++;
        }
        if (!text.substring(start, position).matches("true|false|null|-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?")) {
            throw malformed();
        }
    }

    private String restOfString() throws KeyFormatException {
        StringBuilder value = new StringBuilder();
        for (char c = next(); c != '"'; c = next()) {
            value.append(c == '\\' ? escaped() : c);
        }
        return value.toString();
    }

    private char escaped() throws KeyFormatException {
        char letter = next();
        int simple = "\"\\/bfnrt".indexOf(letter);
        if (simple >= 0) {
            return "\"\\/\b\f\n\r\t".charAt(simple);
        }
        int unit = 0;
        for (int i = 0; i < 4; i++) {
            char digit = next();
            if (letter != 'u' || !HexFormat.isHexDigit(digit)) {
                throw malformed();
            }
            unit = unit << 4 | HexFormat.fromHexDigit(digit);
        }
        return (char) unit;
    }

    private boolean accept(char expected) throws KeyFormatException {
        char c = next();
        while (" \t\r\n".indexOf(c) >= 0) {
            c = next();
        }
        if (c != expected) {
            position--;
        }
        return c == expected;
    }

    private void expect(char expected) throws KeyFormatException {
        if (!accept(expected)) {
            throw malformed();
        }
    }

    private char next() throws KeyFormatException {
        if (position == text.length()) {
            throw Refusals.damaged("JWK", "it is cut short");
        }
        return text.charAt(position++);
    }

    private KeyFormatException malformed() {
        return Refusals.damaged("JWK", "it is not valid JSON near character " + (position + 1));
    }
}

package dev.um4j.json.internal;

import static dev.um4j.problem.ProblemCode.INVALID_ENCODING;
import static dev.um4j.problem.ProblemCode.INVALID_JSON;
import static dev.um4j.problem.ProblemCode.LONE_SURROGATE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Locale;

/** Names the likely cause of a syntax error. It runs only once parsing has failed. */
final class Diagnosis {
    private static final String CURLY_QUOTES = "“”„‘’";
    private static final String STRAIGHT_QUOTES = "Use straight double quotes, and a plain text editor.";
    private static final int LONGEST_WORD = 40;

    private Diagnosis() {}

    static SyntaxFault unexpected(byte[] bytes, int at, String expected) {
        if (at >= bytes.length) {
            return endsEarly(bytes);
        }
        if (Utf8.looksLikeUtf32(bytes) && at < 2) {
            return new SyntaxFault(INVALID_ENCODING, 0, "this is UTF-32 or binary data");
        }
        if (bytes[at] < 0 && Utf8.sequenceLength(bytes, at, bytes.length) == 0) {
            return notUtf8(bytes, at);
        }
        int found = codePointAt(bytes, at);
        byte following = at + 1 < bytes.length ? bytes[at + 1] : 0;
        int previous = previousToken(bytes, at);
        if (found == '#' || (found == '/' && (following == '/' || following == '*'))) {
            return invalid(at, "JSON does not allow a comment", "Remove the comment.");
        }
        if ((found == '}' || found == ']') && previous >= 0 && bytes[previous] == ',') {
            return invalid(previous, "JSON does not allow a trailing comma", "Remove the comma.");
        }
        int curly = isCurlyQuote(found) ? at : unclosedByCurlyQuote(bytes, previous);
        if (curly >= 0) {
            return curlyQuote(curly);
        }
        if (found == '\'') {
            return invalid(at, "JSON does not allow single quotes", STRAIGHT_QUOTES);
        }
        if (Character.isSpaceChar(found) || found == 0xFEFF || found == 0x200B) {
            return invalid(at, unicodeName(found) + " is not white space in JSON", "Replace it with a plain space.");
        }
        String hint = expected.equals(Indexer.END_OF_DOCUMENT) && found == '{'
                ? "For several documents, write one a line in a file named .ndjson."
                : INVALID_JSON.hint();
        return invalid(at, "expected " + expected + ", found " + Excerpt.quoted(wordAt(bytes, at)), hint);
    }

    static SyntaxFault endsEarly(byte[] bytes) {
        return previousToken(bytes, bytes.length) < Utf8.byteOrderMarkLength(bytes)
                ? invalid(0, "the input is empty", "Give a JSON document.")
                : invalid(bytes.length, "the JSON ends early", "Look for an unclosed quote or bracket, or a cut file.");
    }

    static SyntaxFault controlCharacter(byte[] bytes, int at) {
        if (bytes[at] != '\n' && bytes[at] != '\r') {
            String escape = Strings.escape((char) bytes[at]);
            return invalid(at, "a string holds a raw " + unicodeName(bytes[at]), "Write it as " + escape + ".");
        }
        int curly = curlyQuoteBefore(bytes, at);
        return curly >= 0
                ? curlyQuote(curly)
                : invalid(at, "a string runs past the end of its line", "Close the quote, or write the break as \\n.");
    }

    static SyntaxFault notUtf8(byte[] bytes, int at) {
        // This is how a lone surrogate of UTF-16 input or a Java string arrives.
        if (bytes[at] == (byte) 0xED && at + 1 < bytes.length && (bytes[at + 1] & 0xE0) == 0xA0) {
            return new SyntaxFault(LONE_SURROGATE, at, "this is half of a surrogate pair");
        }
        String reason = String.format(
                Locale.ROOT,
                "byte 0x%02X is not UTF-8; the file may be in a legacy code page such as Windows-1252",
                bytes[at]);
        return new SyntaxFault(INVALID_ENCODING, at, reason);
    }

    /** A string that a curly quote was meant to close runs on to the next straight one, and the error shows there. */
    private static int unclosedByCurlyQuote(byte[] bytes, int previous) {
        if (previous < 1 || bytes[previous] != '"') {
            return -1;
        }
        int inside = previousToken(bytes, previous);
        return inside >= 0 && ":,{[".indexOf(bytes[inside]) >= 0 ? curlyQuoteBefore(bytes, previous) : -1;
    }

    /** Looks back to the previous straight quote for a closing curly one. */
    private static int curlyQuoteBefore(byte[] bytes, int end) {
        for (int i = end - 1; i >= 0 && bytes[i] != '"'; i--) {
            if (bytes[i] == (byte) 0xE2 && codePointAt(bytes, i) == '”') {
                return i;
            }
        }
        return -1;
    }

    private static SyntaxFault curlyQuote(int at) {
        return invalid(at, "JSON does not allow curly quotes", STRAIGHT_QUOTES);
    }

    private static boolean isCurlyQuote(int codePoint) {
        return CURLY_QUOTES.indexOf(codePoint) >= 0;
    }

    private static int previousToken(byte[] bytes, int at) {
        int i = at - 1;
        while (i >= 0 && Indexer.isWhiteSpace(bytes[i])) {
            i--;
        }
        return i;
    }

    private static String wordAt(byte[] bytes, int at) {
        int end = at;
        while (end < bytes.length && end - at < LONGEST_WORD && bytes[end] > 0 && Character.isLetter(bytes[end])) {
            end++;
        }
        return end > at ? new String(bytes, at, end - at, UTF_8) : Character.toString(codePointAt(bytes, at));
    }

    private static int codePointAt(byte[] bytes, int at) {
        return new String(bytes, at, Math.min(4, bytes.length - at), UTF_8).codePointAt(0);
    }

    private static String unicodeName(int codePoint) {
        return codePoint == '\t'
                ? "tab"
                : String.format(Locale.ROOT, "U+%04X (%s)", codePoint, Character.getName(codePoint));
    }

    private static SyntaxFault invalid(int at, String reason, String hint) {
        return new SyntaxFault(INVALID_JSON, at, reason, hint);
    }
}

package dev.um4j.json.internal;

/** Puts a document's text into a message: short, and with nothing that a terminal or a log would act on. */
public final class Excerpt {
    private static final int LONGEST = 80;

    private Excerpt() {}

    public static String quoted(String text) {
        return quoted(text, LONGEST);
    }

    public static String quoted(String text, int longest) {
        StringBuilder out = new StringBuilder("\"");
        for (char c : cut(text, longest).toCharArray()) {
            int type = Character.getType(c);
            boolean invisible = type == Character.CONTROL
                    || type == Character.FORMAT
                    || type == Character.LINE_SEPARATOR
                    || type == Character.PARAGRAPH_SEPARATOR;
            if (Strings.needsEscape(c) || invisible) {
                out.append(Strings.escape(c));
            } else {
                out.append(c);
            }
        }
        return out.append('"').toString();
    }

    static String cut(String text, int longest) {
        if (text.length() <= longest) {
            return text;
        }
        return text.substring(0, Character.isLowSurrogate(text.charAt(longest)) ? longest - 1 : longest) + "...";
    }
}

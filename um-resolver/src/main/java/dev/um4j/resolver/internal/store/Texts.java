package dev.um4j.resolver.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URISyntaxException;

/** What fits the text columns, on both databases alike. PostgreSQL cannot store a NUL. */
public final class Texts {
    /** Percent-encoded, a UMID of this many bytes still fits in a request line. */
    public static final int UMID_BYTES = 1024;

    public static final int NAME = 200;
    public static final int REASON = 1000;
    public static final int LOCATION = 2048;

    private Texts() {}

    public static boolean isUmid(String text) {
        return isLine(text, UMID_BYTES) && text.getBytes(UTF_8).length <= UMID_BYTES;
    }

    /** Returns whether the text is not empty, not too long, and free of control characters. */
    public static boolean isLine(String text, int longest) {
        return !text.isEmpty() && text.length() <= longest && text.chars().noneMatch(Character::isISOControl);
    }

    public static boolean isPublisherId(String text) {
        return isLine(text, 64);
    }

    public static boolean isReason(String text) {
        return text.length() <= REASON && text.indexOf('\0') < 0;
    }

    /** Returns whether the text is an absolute http or https URL in ASCII, without an account. */
    public static boolean isLocation(String text) {
        try {
            URI url = new URI(text);
            return text.length() <= LOCATION
                    && text.matches("(?i)https?://[!-~]+")
                    && url.getHost() != null
                    && url.getRawUserInfo() == null;
        } catch (URISyntaxException e) {
            return false;
        }
    }
}

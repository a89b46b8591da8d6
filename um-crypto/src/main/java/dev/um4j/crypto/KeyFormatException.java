package dev.um4j.crypto;

/** The input is not a key of the kind asked for. The message names the cause and the fix, and never quotes a secret. */
public final class KeyFormatException extends Exception {
    private static final long serialVersionUID = 1L;

    /** Makes an exception with a message fit to show to a user. */
    public KeyFormatException(String message) {
        super(message);
    }
}

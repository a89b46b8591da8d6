package dev.um4j.client;

import java.io.IOException;

/** A resolver answered, but with an error, with something that is not JSON, or with another manifest. */
public final class BadAnswerException extends IOException {
    private final int status;

    BadAnswerException(int status, String message) {
        super(message);
        this.status = status;
    }

    /** Returns the answer's HTTP status. */
    public int status() {
        return status;
    }
}

package dev.um4j.net;

import java.io.IOException;

/** The rules for fetching forbid an address, so no connection to it was tried. Asking again will not help. */
public final class FetchRefusedException extends IOException {

    public FetchRefusedException(String message) {
        super(message);
    }
}

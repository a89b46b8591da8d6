package dev.um4j.manifest;

import dev.um4j.json.JsonValue;
import java.util.Optional;

/** A device that is registered to the subject. */
public final class Device extends Entry {
    Device(JsonValue json) {
        super(json);
    }

    public Optional<String> deviceDid() {
        return string("deviceDid");
    }

    public Optional<String> displayId() {
        return string("displayId");
    }

    /** Returns the trust level as written, such as {@code local} or {@code enrolled}. */
    public Optional<String> trust() {
        return string("trust");
    }
}

package dev.um4j.lane.internal;

import dev.um4j.json.JsonValue;
import dev.um4j.json.internal.Lines;
import dev.um4j.manifest.Entry;
import dev.um4j.manifest.Manifest;
import java.util.List;

/** A fixture that is a valid manifest. */
public record Example(Fixture fixture, Manifest manifest) {

    List<? extends Entry> entries(Table table) {
        return switch (table) {
            case SHARDS -> manifest.shards();
            case POINTERS -> manifest.pointers();
            case CONSENTS -> manifest.consents();
            case CLAIMS -> manifest.claims();
        };
    }

    Place at(JsonValue value) {
        return fixture.at(Lines.of(value));
    }

    /** Returns the place of a member or, if it is missing, of its object. */
    Place at(JsonValue object, String member) {
        return at(object.get(member).exists() ? object.get(member) : object);
    }
}

package dev.um4j.lane.internal;

import dev.um4j.json.internal.Excerpt;

/** A lane's four tables, each of which lists the names in one array of a manifest. */
public enum Table {
    SHARDS(Section.SHARDS, "shard", "Opened by"),
    POINTERS(Section.POINTERS, "pointer", "Opened by"),
    CONSENTS(Section.CONSENTS, "consent", "Default"),
    CLAIMS(Section.CLAIMS, "claim", "Values");

    final Section section;
    final String noun;

    /** The column that a program reads, besides the first. */
    final String column;

    Table(Section section, String noun, String column) {
        this.section = section;
        this.noun = noun;
        this.column = column;
    }

    boolean isGated() {
        return this == SHARDS || this == POINTERS;
    }

    String array() {
        return noun + "s";
    }

    String describe(String name) {
        return "the " + noun + " " + Excerpt.quoted(name);
    }
}

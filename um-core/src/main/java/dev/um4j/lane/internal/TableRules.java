package dev.um4j.lane.internal;

/** The rules for what the tables say. */
public final class TableRules {
    private TableRules() {}

    public static void check(LaneDocument lane, Faults faults) {
        for (Table table : Table.values()) {
            for (Row row : lane.rows(table)) {
                Place place = lane.at(row.line());
                String entry = table.describe(row.name());
                if (!Names.isConventional(table, row.name())) {
                    faults.error(place, Rule.NAMING, entry + " should be " + Names.convention(table));
                }
                boolean reportedOnReading = table.isGated() && row.detail().isEmpty();
                if (!row.isComplete() && !reportedOnReading) {
                    faults.error(place, Rule.TABLE, "the row of " + entry + " has an empty cell; fill it in");
                }
                if (table == Table.CONSENTS && !row.detail().matches("(?i)[`\"*]*denied[`\"*]*")) {
                    faults.error(
                            place,
                            Rule.CONSENT_DEFAULT,
                            entry + " should default to denied, as a missing consent does");
                }
            }
        }
    }
}

package dev.um4j.lane.internal;

import dev.um4j.json.Json;
import dev.um4j.json.internal.Excerpt;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds names that two lanes both use, so that one's consent would open the other's data. */
public final class Collisions {
    private final Faults faults;
    private final Map<String, Place> firstUses = new HashMap<>();
    private final Set<String> lanes = new HashSet<>();

    public Collisions(Faults faults) {
        this.faults = faults;
    }

    public void add(LaneDocument lane, List<Example> examples) {
        lanes.add(lane.name());
        use("the lane name " + Excerpt.quoted(lane.name()), lane.at(1));
        ownNames(lane).forEach(this::use);
        for (Example example : examples) {
            use(
                    "the @id " + example.manifest().id(),
                    example.at(example.manifest().json(), "@id"));
        }
    }

    /** Only a warning, since sharing a name with a lane that comes with the library is also how to work with it. */
    public void compareWithShipped() {
        for (String shipped : Shipped.names()) {
            if (!lanes.contains(shipped)) {
                for (String name : ownNames(Shipped.read(shipped, new Faults())).keySet()) {
                    Place place = firstUses.get(name);
                    if (place != null) {
                        String message =
                                name + " is also in the lane " + shipped + "; rename it unless you mean the same";
                        faults.warning(place, Rule.COLLISION, message);
                    }
                }
            }
        }
    }

    private void use(String name, Place place) {
        Place first = firstUses.putIfAbsent(name, place);
        if (first != null && !first.equals(place)) {
            faults.error(place, Rule.COLLISION, name + " is already used at " + first + "; choose another");
        }
    }

    private static Map<String, Place> ownNames(LaneDocument lane) {
        Map<String, Place> names = new LinkedHashMap<>();
        for (Table table : Table.values()) {
            lane.rows(table).stream()
                    .filter(row -> !Names.isCommon(table, row.name()))
                    .forEach(row -> names.put("the " + table.noun + " " + Json.write(row.name()), lane.at(row.line())));
        }
        return names;
    }
}

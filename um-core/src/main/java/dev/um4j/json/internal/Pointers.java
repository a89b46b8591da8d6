package dev.um4j.json.internal;

import static dev.um4j.json.internal.JsonIndex.NONE;

import java.util.HashMap;
import java.util.Map;
import java.util.NavigableSet;

/** RFC 6901 pointers. */
final class Pointers {
    /** Keeps one huge name from being repeated in each of thousands of problems. */
    private static final int LONGEST_NAME = 1000;

    private Pointers() {}

    static String step(String name) {
        return "/" + Excerpt.cut(name, LONGEST_NAME).replace("~", "~0").replace("/", "~1");
    }

    static String unescape(String step) {
        return step.replace("~1", "/").replace("~0", "~");
    }

    /** Finds the pointers of many values in one walk. */
    static Map<Integer, String> of(JsonIndex json, NavigableSet<Integer> nodes) {
        Map<Integer, String> pointers = new HashMap<>();
        collect(json, JsonIndex.ROOT, "", nodes, pointers);
        return pointers;
    }

    private static void collect(
            JsonIndex json, int node, String pointer, NavigableSet<Integer> wanted, Map<Integer, String> found) {
        found.put(node, pointer);
        boolean object = json.isObject(node);
        if (!object && !json.isArray(node)) {
            return;
        }
        int position = 0;
        for (int entry = json.first(node); entry != NONE; entry = json.next(node, entry), position++) {
            int value = object ? json.valueOf(entry) : entry;
            Integer nearest = wanted.ceiling(value);
            if (nearest != null && nearest < Slot.after(json.slots, value)) {
                collect(json, value, pointer + (object ? step(json.string(entry)) : "/" + position), wanted, found);
            }
        }
    }
}

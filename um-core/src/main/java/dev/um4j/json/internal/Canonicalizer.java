package dev.um4j.json.internal;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/**
 * Writes RFC 8785 from the index. Whatever the parser marked as canonical is copied as one span, be it a string or a
 * whole object, so the usual work is only to put members in order. Reusable, and not thread-safe.
 */
public final class Canonicalizer {
    /** Larger objects, and those with unusual names, are sorted as Java strings. */
    private static final int MOST_FOR_INSERTION_SORT = 48;

    private static final int PREFIX_BYTES = 4;

    private final ByteSink out = new ByteSink(0);

    /** A stack with a run for each open object. An entry is a name's first bytes above its node. */
    private long[] members = new long[64];

    private int top;

    /** Returns the canonical form of a value, in a buffer that the next call overwrites. */
    public ByteSink write(JsonIndex json, int node) {
        begin(json, node);
        value(json, node);
        return out;
    }

    /** Like {@link #write}, for an object without the members whose values are the given nodes. */
    public ByteSink writeWithout(JsonIndex json, int object, int... omittedValues) {
        begin(json, object);
        object(json, object, omittedValues);
        return out;
    }

    private void begin(JsonIndex json, int node) {
        top = 0;
        out.clear();
        out.reserve(Slot.length(json.slots[node]));
    }

    private void value(JsonIndex json, int node) {
        long slot = json.slots[node];
        if (Slot.isCanonical(slot)) {
            out.write(json.bytes, Slot.start(slot), Slot.end(slot));
            return;
        }
        switch (Slot.type(slot)) {
            case Slot.OBJECT -> object(json, node, Numbers.NO_NODES);
            case Slot.ARRAY -> array(json, node);
            case Slot.STRING -> Strings.writeCanonical(json.bytes, slot, out);
            default -> out.writeAscii(EcmaNumber.toString(json.number(node)));
        }
    }

    private void array(JsonIndex json, int array) {
        out.write('[');
        int end = Slot.after(json.slots, array);
        for (int element = array + 2; element < end; element = Slot.after(json.slots, element)) {
            if (element > array + 2) {
                out.write(',');
            }
            value(json, element);
        }
        out.write(']');
    }

    private void object(JsonIndex json, int object, int[] omittedValues) {
        int base = top;
        pushSorted(json, object, omittedValues);
        int end = top;
        out.write('{');
        for (int i = base; i < end; i++) {
            if (i > base) {
                out.write(',');
            }
            member(json, (int) members[i]);
        }
        out.write('}');
        top = base;
    }

    private void member(JsonIndex json, int name) {
        long nameSlot = json.slots[name];
        long valueSlot = json.slots[name + 1];
        if (Slot.isCanonical(nameSlot & valueSlot) && Slot.end(nameSlot) + 1 == Slot.start(valueSlot)) {
            out.write(json.bytes, Slot.start(nameSlot), Slot.end(valueSlot));
        } else {
            value(json, name);
            out.write(':');
            value(json, name + 1);
        }
    }

    private void pushSorted(JsonIndex json, int object, int[] omittedValues) {
        int base = top;
        boolean plain = true;
        int end = Slot.after(json.slots, object);
        for (int name = object + 2; name < end; name = Slot.after(json.slots, name + 1)) {
            if (!contains(omittedValues, name + 1)) {
                int prefix = prefix(json.bytes, json.slots[name]);
                plain &= Slot.isCanonical(json.slots[name]) && (prefix & 0x80808080) == 0;
                push((long) prefix << 32 | name);
            }
        }
        if (plain && top - base <= MOST_FOR_INSERTION_SORT) {
            insertionSort(json, base);
        } else {
            sortAsStrings(json, base);
        }
    }

    private void push(long entry) {
        if (top == members.length) {
            members = Arrays.copyOf(members, 2 * top);
        }
        members[top++] = entry;
    }

    /** Four bytes can always be read: the shortest member is followed by a quote, a colon, a digit and a brace. */
    private static int prefix(byte[] bytes, long name) {
        int at = Slot.start(name) + 1;
        int prefix =
                bytes[at] << 24 | (bytes[at + 1] & 0xFF) << 16 | (bytes[at + 2] & 0xFF) << 8 | (bytes[at + 3] & 0xFF);
        int length = Math.min(Slot.length(name) - 2, PREFIX_BYTES);
        return prefix & (int) (0xFFFFFFFF00000000L >>> (Byte.SIZE * length));
    }

    private void insertionSort(JsonIndex json, int base) {
        long[] entries = members;
        for (int i = base + 1; i < top; i++) {
            long entry = entries[i];
            int place = i;
            for (; place > base && precedes(json, entry, entries[place - 1]); place--) {
                entries[place] = entries[place - 1];
            }
            entries[place] = entry;
        }
    }

    private static boolean precedes(JsonIndex json, long left, long right) {
        return (left ^ right) >>> 32 != 0
                ? left < right
                : MemberNames.compare(json.bytes, json.slots[(int) left], json.slots[(int) right]) < 0;
    }

    private void sortAsStrings(JsonIndex json, int base) {
        Map<String, Long> byName = new TreeMap<>();
        for (int i = base; i < top; i++) {
            byName.put(json.string((int) members[i]), members[i]);
        }
        int i = base;
        for (long entry : byName.values()) {
            members[i++] = entry;
        }
    }

    private static boolean contains(int[] nodes, int node) {
        for (int candidate : nodes) {
            if (candidate == node) {
                return true;
            }
        }
        return false;
    }
}

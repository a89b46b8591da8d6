package dev.um4j.json.internal;

import static dev.um4j.problem.ProblemCode.DUPLICATE_NAME;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

/** Compares the names of an object's members. */
final class MemberNames {
    private MemberNames() {}

    /**
     * Orders two names without escapes by UTF-16 code unit, as RFC 8785 does. That is the order of their UTF-8 bytes,
     * except that U+E000 to U+FFFF (lead bytes EE and EF) come after the surrogate pairs (F0 to F4).
     */
    static int compare(byte[] bytes, long left, long right) {
        int leftStart = Slot.start(left);
        int rightStart = Slot.start(right);
        int shared = Math.min(Slot.length(left), Slot.length(right)) - 1;
        for (int i = 1; i < shared; i++) {
            if (bytes[leftStart + i] != bytes[rightStart + i]) {
                return rank(bytes[leftStart + i]) - rank(bytes[rightStart + i]);
            }
        }
        return Slot.length(left) - Slot.length(right);
    }

    private static int rank(byte b) {
        int unsigned = b & 0xFF;
        return unsigned == 0xEE || unsigned == 0xEF ? unsigned + 0x10 : unsigned;
    }

    /** Picks one of 32 bits by a name's length and its first and last bytes. */
    static int hashBit(byte[] bytes, long name) {
        return 1 << (7 * Slot.length(name) + bytes[Slot.start(name) + 1] + 3 * bytes[Slot.end(name) - 2]);
    }

    /** Refuses a name without escapes if an earlier name of the object is spelled the same. */
    static void requireNew(byte[] bytes, long[] slots, int firstName, int name) throws SyntaxFault {
        long added = slots[name];
        for (int earlier = firstName; earlier < name; earlier = Slot.after(slots, earlier + 1)) {
            long other = slots[earlier];
            if (Slot.length(other) == Slot.length(added)
                    && Arrays.equals(
                            bytes, Slot.start(other), Slot.end(other), bytes, Slot.start(added), Slot.end(added))) {
                throw duplicate(bytes, added);
            }
        }
    }

    /** Refuses any two names that are equal after unescaping. */
    static void requireDistinct(byte[] bytes, long[] slots, int firstName, int end) throws SyntaxFault {
        Set<String> seen = new HashSet<>();
        for (int name = firstName; name < end; name = Slot.after(slots, name + 1)) {
            if (!seen.add(Strings.decode(bytes, slots[name]))) {
                throw duplicate(bytes, slots[name]);
            }
        }
    }

    private static SyntaxFault duplicate(byte[] bytes, long name) {
        String text = Strings.decode(bytes, name);
        return new SyntaxFault(DUPLICATE_NAME, Slot.start(name), Excerpt.quoted(text) + " appears twice in one object")
                .inside(text);
    }
}

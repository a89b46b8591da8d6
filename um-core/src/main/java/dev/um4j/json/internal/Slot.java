package dev.um4j.json.internal;

/**
 * One {@code long} of the index. From the top: the end offset (30 bits), the start offset (30), whether the text
 * between them is already canonical (1), and the type (3). Offsets include quotes and brackets. An object or array has
 * a second slot, its extent: the node that follows its entries and, above that, a summary of them. An array's
 * summary is its length. An object's is the {@linkplain MemberNames#hashBit bits} of its names, which answer most
 * look-ups of an absent member without a search.
 */
final class Slot {
    static final int STRING = 0;
    static final int NUMBER = 1;
    static final int TRUE = 2;
    static final int FALSE = 3;
    static final int NULL = 4;
    static final int ARRAY = 5;
    static final int OBJECT = 6;

    private static final int TYPE_MASK = 7;
    private static final int CANONICAL = 8;
    private static final int OFFSET_MASK = (1 << 30) - 1;

    private Slot() {}

    static long of(int type, boolean canonical, int start, int end) {
        return (long) end << 34 | (long) start << 4 | (canonical ? CANONICAL : 0) | type;
    }

    static int type(long slot) {
        return (int) slot & TYPE_MASK;
    }

    static boolean isCanonical(long slot) {
        return (slot & CANONICAL) != 0;
    }

    static int start(long slot) {
        return (int) (slot >>> 4) & OFFSET_MASK;
    }

    static int end(long slot) {
        return (int) (slot >>> 34);
    }

    static int length(long slot) {
        return end(slot) - start(slot);
    }

    static long extent(int summary, int nextNode) {
        return (long) summary << 32 | nextNode;
    }

    static int summary(long extent) {
        return (int) (extent >>> 32);
    }

    /** Returns the node after this one and everything inside it. */
    static int after(long[] slots, int node) {
        return type(slots[node]) >= ARRAY ? (int) slots[node + 1] : node + 1;
    }
}

package dev.um4j.crypto.internal.curve;

/**
 * A table of multiples of a point, for Straus's method: all terms of a sum share one run of doublings. Immutable.
 *
 * <p>Design: row r holds 1 to 2^(width-1) times 2^(r * span) times the point, so a product needs under {@code span}
 * doublings. A table for one use has a single row. A comb has a row every 24 bits, which leaves almost no doublings; it
 * costs as much to build as two or three products without it.
 */
public final class Multiples {
    private static final int ONE_USE_WIDTH = 4;
    private static final int COMB_SPAN = 24;

    private final Addend[] entries;
    private final int width;
    private final int span;

    private Multiples(Addend[] entries, int width, int span) {
        this.entries = entries;
        this.width = width;
        this.span = span;
    }

    /** Makes a small table, for signed scalars of this many bits. */
    public static Multiples forOneUse(Addend point, int bits) {
        Addend[] entries = new Addend[1 << (ONE_USE_WIDTH - 1)];
        entries[0] = point;
        Point multiple = Point.of(point);
        for (int i = 1; i < entries.length; i++) {
            entries[i] = multiple.add(point).toAddend();
        }
        return new Multiples(entries, ONE_USE_WIDTH, bits);
    }

    /** Makes a table to keep, for reduced scalars. The width must divide 24. */
    public static Multiples comb(Addend point, int width) {
        int rowLength = 1 << (width - 1);
        Point[] multiples = new Point[Words.digitCount(ScalarSum.BITS, COMB_SPAN) * rowLength];
        Point first = Point.of(point);
        for (int row = 0; row < multiples.length; row += rowLength) {
            Addend step = first.toAddend();
            multiples[row] = first;
            for (int i = row + 1; i < row + rowLength; i++) {
                multiples[i] = multiples[i - 1].copy().add(step);
            }
            first = multiples[row + rowLength - 1].copy().shift(COMB_SPAN - (width - 1));
        }
        return new Multiples(Point.toAffine(multiples), width, COMB_SPAN);
    }

    /** Returns the sum of each table's point times its scalar. */
    public static Point sum(Multiples[] tables, long[][] scalars) {
        int[] nextDigit = new int[tables.length];
        int bit = 0;
        for (int i = 0; i < tables.length; i++) {
            nextDigit[i] = (tables[i].span - 1) / tables[i].width * tables[i].width;
            bit = Math.max(bit, nextDigit[i]);
        }
        Point sum = Point.identity();
        while (true) {
            int nextBit = -1;
            for (int i = 0; i < tables.length; i++) {
                if (nextDigit[i] == bit) {
                    tables[i].addColumn(sum, scalars[i], bit);
                    nextDigit[i] -= tables[i].width;
                }
                nextBit = Math.max(nextBit, nextDigit[i]);
            }
            if (nextBit < 0) {
                return sum;
            }
            sum.shift(bit - nextBit);
            bit = nextBit;
        }
    }

    /** Returns the cost of making tables for one use and summing them, in point additions. */
    static int oneUseCost(int terms, int bits) {
        return bits + terms * (Words.digitCount(bits, ONE_USE_WIDTH) + (1 << ONE_USE_WIDTH));
    }

    private void addColumn(Point sum, long[] scalar, int bit) {
        int rowLength = 1 << (width - 1);
        for (int row = 0, from = bit; row < entries.length; row += rowLength, from += span) {
            int digit = Words.digit(scalar, from, width);
            if (digit != 0) {
                sum.add(entries[row + Math.abs(digit) - 1], digit < 0);
            }
        }
    }
}

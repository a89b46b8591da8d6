package dev.um4j.crypto.internal.vector;

import static dev.um4j.crypto.internal.vector.LaneField.LANES;

import dev.um4j.crypto.internal.curve.Addend;
import dev.um4j.crypto.internal.curve.Words;
import java.util.Arrays;

/**
 * Pippenger's buckets for consecutive windows of the scalars, a window to a lane.
 *
 * <p>Design: each lane has buckets of its own, so two lanes never want the same one. All lanes add the same point. For a
 * negative digit the bucket is negated on its way in and out, as B - P = -(-B + P). Digit 0 has a bucket that is never
 * read, so there are no branches.
 */
final class LaneBuckets {
    private final LaneField field;
    private final int firstBit;
    private final int width;
    private final double[] buckets;
    private final LanePoint chosen;
    private final int[] digits = new int[LANES];

    LaneBuckets(LaneField field, int firstBit, int width) {
        this.field = field;
        this.firstBit = firstBit;
        this.width = width;
        this.buckets = LanePoint.storedIdentities(LANES * ((1 << (width - 1)) + 1));
        this.chosen = new LanePoint(field);
    }

    void add(Addend point, long[] scalar) {
        for (int lane = 0; lane < LANES; lane++) {
            digits[lane] = Words.digit(scalar, firstBit + lane * width, width);
        }
        loadChosen();
        chosen.add(point);
        for (int lane = 0; lane < LANES; lane++) {
            chosen.store(lane, buckets, position(lane), sign(lane));
        }
    }

    /** Returns, in each lane, the sum of the points times their digits in that lane's window. */
    LanePoint weigh() {
        LanePoint running = new LanePoint(field);
        LanePoint sum = new LanePoint(field);
        for (int digit = 1 << (width - 1); digit > 0; digit--) {
            Arrays.fill(digits, digit);
            loadChosen();
            running.add(chosen);
            sum.add(running);
        }
        return sum;
    }

    private void loadChosen() {
        for (int lane = 0; lane < LANES; lane++) {
            chosen.load(lane, buckets, position(lane), sign(lane));
        }
    }

    private int position(int lane) {
        return (Math.abs(digits[lane]) * LANES + lane) * LanePoint.STORED_LENGTH;
    }

    private double sign(int lane) {
        return digits[lane] >> 31 | 1;
    }
}

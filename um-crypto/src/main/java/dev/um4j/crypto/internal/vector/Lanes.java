package dev.um4j.crypto.internal.vector;

import static dev.um4j.crypto.internal.vector.LaneField.LANES;
import static dev.um4j.crypto.internal.vector.LaneField.LIMBS;

import dev.um4j.crypto.internal.curve.FieldElement;
import dev.um4j.crypto.internal.curve.Words;

/**
 * The layout of a group of field elements: limb i of lane j is at {@code i * LANES + j}. Limb i is a signed multiple of
 * its weight, 2^ceil(42.5 i), and the element is the plain sum of its limbs.
 */
final class Lanes {
    private static final int[] SHIFTS = {0, 43, 85, 128, 170, 213, 255};
    private static final double[] WEIGHTS = {1, 0x1p43, 0x1p85, 0x1p128, 0x1p170, 0x1p213};

    private Lanes() {}

    static double[] zeros() {
        return new double[LIMBS * LANES];
    }

    /** Returns the limbs of one element. They are not negative, so its size is 2. */
    static double[] limbs(FieldElement element) {
        long[] words = element.toWords();
        double[] limbs = new double[LIMBS];
        for (int i = 0; i < LIMBS; i++) {
            limbs[i] = (double) Words.bits(words, SHIFTS[i], SHIFTS[i + 1] - SHIFTS[i]) * WEIGHTS[i];
        }
        return limbs;
    }

    static void set(double[] group, int lane, FieldElement element) {
        double[] limbs = limbs(element);
        for (int i = 0; i < LIMBS; i++) {
            group[i * LANES + lane] = limbs[i];
        }
    }

    static FieldElement get(double[] group, int lane) {
        long[] values = new long[LIMBS];
        for (int i = 0; i < LIMBS; i++) {
            values[i] = (long) (group[i * LANES + lane] / WEIGHTS[i]);
        }
        return FieldElement.ofShifted(values, SHIFTS);
    }
}

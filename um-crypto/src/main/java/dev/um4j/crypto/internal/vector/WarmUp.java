package dev.um4j.crypto.internal.vector;

import static dev.um4j.crypto.internal.vector.LaneField.LANES;

import dev.um4j.crypto.internal.curve.Curve;
import dev.um4j.crypto.internal.curve.FieldElement;
import java.util.concurrent.TimeUnit;

/**
 * Races the kernels against scalar code until they win.
 *
 * <p>Design: until C2 has compiled it, Vector API code allocates every value and is dozens of times slower than scalar
 * code. Racing calls the kernels often enough to get them compiled, shows when that has happened, and needs no list of
 * processors and JVM flags: where they never win, they are never used.
 */
final class WarmUp {
    private static final int CALLS_IN_A_ROUND = 64;
    /** Enough rounds to reach C2's threshold; after them the compiler needs the processor more than the race does. */
    private static final int EAGER_ROUNDS = 24;

    private static final int ROUNDS_PER_LONGER_PAUSE = 200;
    private static final long GIVE_UP_NANOS = TimeUnit.SECONDS.toNanos(30);

    private final LaneField field;
    private final double[] limbs = Lanes.limbs(Curve.TWICE_D);
    private final double[] first = Lanes.zeros();
    private final double[] second = Lanes.zeros();
    private final FieldElement element = Curve.TWICE_D.copy();

    WarmUp(LaneField field) {
        this.field = field;
    }

    boolean run() throws InterruptedException {
        long start = System.nanoTime();
        long bestScalar = Long.MAX_VALUE;
        for (int round = 0; System.nanoTime() - start < GIVE_UP_NANOS; round++) {
            bestScalar = Math.min(bestScalar, timeScalar());
            long vector = timeVector();
            if (round < EAGER_ROUNDS) {
                continue;
            }
            if (vector < bestScalar) {
                return true;
            }
            // A busy compiler serves the most called methods first, so the pauses start short.
            Thread.sleep(1 + round / ROUNDS_PER_LONGER_PAUSE);
        }
        return false;
    }

    private long timeVector() {
        long start = System.nanoTime();
        for (int i = 0; i < CALLS_IN_A_ROUND; i++) {
            field.broadcast(first, limbs);
            field.square(second, first);
            field.butterfly(first, second, 1);
            field.multiply(second, second, first);
        }
        return System.nanoTime() - start;
    }

    private long timeScalar() {
        long start = System.nanoTime();
        for (int i = 0; i < CALLS_IN_A_ROUND * LANES; i++) {
            element.square(element).multiply(element, Curve.TWICE_D);
        }
        return System.nanoTime() - start;
    }
}

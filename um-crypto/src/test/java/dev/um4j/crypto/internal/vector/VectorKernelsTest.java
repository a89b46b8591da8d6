package dev.um4j.crypto.internal.vector;

import static dev.um4j.crypto.internal.curve.ReferencePoint.P;
import static dev.um4j.crypto.internal.vector.LaneField.LANES;
import static dev.um4j.crypto.internal.vector.LaneField.LIMBS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.um4j.crypto.internal.curve.Numbers;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Drives the kernels to their stated bounds, where a lost bit would first show. */
@Tag("backend")
@EnabledIfSystemProperty(named = "um.ed25519.backend", matches = "vector")
class VectorKernelsTest {
    private final LaneField field = VectorBackend.load().field();
    private final Random random = new Random(1);

    @Test
    void multiply_isExactUpToTheLargestSizesAllowed() {
        for (int round = 0; round < 400; round++) {
            int size = 1 + random.nextInt(4);
            double[] a = group(size);
            double[] b = group(12 / size);
            boolean overA = random.nextBoolean();
            double[] out = overA ? a.clone() : b.clone();

            field.multiply(out, overA ? out : a, overA ? b : out);

            assertIsProduct(out, a, b);
        }
    }

    @Test
    void square_isExactUpToTheLargestSizeAllowed() {
        for (int round = 0; round < 400; round++) {
            double[] a = group(3);
            double[] out = a.clone();

            field.square(out, out);

            assertIsProduct(out, a, a);
        }
    }

    private static void assertIsProduct(double[] out, double[] a, double[] b) {
        for (int lane = 0; lane < LANES; lane++) {
            BigInteger expected = value(a, lane).multiply(value(b, lane)).mod(P);
            assertThat(value(out, lane).mod(P)).isEqualTo(expected);
            assertThat(Numbers.residue(Lanes.get(out, lane))).isEqualTo(expected);
            for (int i = 0; i < LIMBS; i++) {
                assertThat(Math.abs(out[i * LANES + lane])).isLessThan(Math.scalb(0.5001, shift(i + 1)));
            }
        }
    }

    /** Lanes have limbs that are all near the top of the range, all near the bottom, or anywhere. */
    private double[] group(int size) {
        double[] group = Lanes.zeros();
        for (int lane = 0; lane < LANES; lane++) {
            int sign = random.nextInt(3) - 1;
            for (int i = 0; i < LIMBS; i++) {
                long limit = (long) size << (shift(i + 1) - shift(i) - 1);
                long limb = sign == 0 ? random.nextLong(-limit, limit) : sign * (limit + random.nextInt(-999, 999));
                group[i * LANES + lane] = Math.scalb((double) limb, shift(i));
            }
        }
        return group;
    }

    private static BigInteger value(double[] group, int lane) {
        BigInteger value = BigInteger.ZERO;
        for (int i = 0; i < LIMBS; i++) {
            value = value.add(new BigDecimal(group[i * LANES + lane]).toBigIntegerExact());
        }
        return value;
    }

    private static int shift(int limb) {
        return (int) Math.ceil(42.5 * limb);
    }
}

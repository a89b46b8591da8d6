package dev.um4j.crypto.internal.vector;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Field arithmetic on the Vector API, exact although it is in floating point.
 *
 * <p>Design: the API has no widening integer multiply, but a pair of fused multiply-adds is one. Adding a product to a
 * large constant rounds it to a multiple of the next limb's weight, which is its high part. A second multiply-add
 * subtracts that from the product and so gives the low part, exactly. High parts pile up on the constant at no cost. This
 * takes 36 products where 64-bit lanes take 100, and needs no instruction beyond AVX2.
 *
 * <p>Bounds: an element has size 1 when no limb exceeds half the next limb's weight, as after a multiplication. The sizes
 * of two factors may multiply to at most 12. The fullest column, the second, is then under 12 * 78 * 2^126, inside the
 * 2^136 within which its rounder keeps its exponent; and each sum of low parts and carries fits in 53 bits.
 *
 * <p>Each kernel is a short loop without helpers. A vector that crosses a call that C2 did not inline is allocated, and
 * the fewer operations there are to compile, the sooner the kernels are fast.
 */
final class VectorKernels implements LaneField {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    /** 2^255 = 19, so this factor brings what is past the top limb round to the bottom. */
    private static final double WRAP = 19 * 0x1p-255;
    /** For each limb, 1.5 * 2^52 times the weight of the next. */
    private static final double[] ROUNDERS = {0x1.8p95, 0x1.8p137, 0x1.8p180, 0x1.8p222, 0x1.8p265, 0x1.8p307};

    @Override
    public int hardwareLanes() {
        return SPECIES.length();
    }

    @Override
    public void multiply(double[] out, double[] a, double[] b) {
        for (int lane = 0; lane < LANES; lane += SPECIES.length()) {
            multiply(out, a, b, lane);
        }
    }

    /** Column k is the sum of a[i] * b[k - i]. b0 to b5 are those limbs of b, and slide along by one for each column. */
    private static void multiply(double[] out, double[] a, double[] b, int lane) {
        var wrap = DoubleVector.broadcast(SPECIES, WRAP);
        var a0 = DoubleVector.fromArray(SPECIES, a, lane);
        var a1 = DoubleVector.fromArray(SPECIES, a, lane + LANES);
        var a2 = DoubleVector.fromArray(SPECIES, a, lane + 2 * LANES);
        var a3 = DoubleVector.fromArray(SPECIES, a, lane + 3 * LANES);
        var a4 = DoubleVector.fromArray(SPECIES, a, lane + 4 * LANES);
        var a5 = DoubleVector.fromArray(SPECIES, a, lane + 5 * LANES);
        var b1 = DoubleVector.fromArray(SPECIES, b, lane + 5 * LANES).mul(wrap);
        var b2 = DoubleVector.fromArray(SPECIES, b, lane + 4 * LANES).mul(wrap);
        var b3 = DoubleVector.fromArray(SPECIES, b, lane + 3 * LANES).mul(wrap);
        var b4 = DoubleVector.fromArray(SPECIES, b, lane + 2 * LANES).mul(wrap);
        var b5 = DoubleVector.fromArray(SPECIES, b, lane + LANES).mul(wrap);
        var high = DoubleVector.zero(SPECIES);
        var carry = high;
        for (int k = 0; k < LIMBS; k++) {
            var b0 = DoubleVector.fromArray(SPECIES, b, lane + k * LANES);
            var rounder = DoubleVector.broadcast(SPECIES, ROUNDERS[k]);
            var h5 = a5.fma(b5, rounder);
            var h4 = a4.fma(b4, h5);
            var h3 = a3.fma(b3, h4);
            var h2 = a2.fma(b2, h3);
            var h1 = a1.fma(b1, h2);
            var h0 = a0.fma(b0, h1);
            var low = a5.fma(b5, rounder.sub(h5))
                    .add(a4.fma(b4, h5.sub(h4)))
                    .add(a3.fma(b3, h4.sub(h3)))
                    .add(a2.fma(b2, h3.sub(h2)))
                    .add(high)
                    .add(a1.fma(b1, h2.sub(h1)))
                    .add(a0.fma(b0, h1.sub(h0)));
            var excess = low.add(rounder).sub(rounder);
            low.sub(excess).add(carry).intoArray(out, lane + k * LANES);
            carry = excess;
            high = h0.sub(rounder);
            b5 = b4;
            b4 = b3;
            b3 = b2;
            b2 = b1;
            b1 = b0;
        }
        var rounder = DoubleVector.broadcast(SPECIES, ROUNDERS[0]);
        var bottom = high.add(carry).fma(wrap, DoubleVector.fromArray(SPECIES, out, lane));
        var excess = bottom.add(rounder).sub(rounder);
        bottom.sub(excess).intoArray(out, lane);
        DoubleVector.fromArray(SPECIES, out, lane + LANES).add(excess).intoArray(out, lane + LANES);
    }

    @Override
    public void square(double[] out, double[] a) {
        for (int lane = 0; lane < LANES; lane += SPECIES.length()) {
            square(out, a, lane);
        }
    }

    /** Columns 2m and 2m + 1 pair the limbs below a[m] with those above it; that window slides along by one. */
    private static void square(double[] out, double[] a, int lane) {
        var wrap = DoubleVector.broadcast(SPECIES, WRAP);
        var below3 = DoubleVector.fromArray(SPECIES, a, lane + 3 * LANES).mul(wrap);
        var below2 = DoubleVector.fromArray(SPECIES, a, lane + 4 * LANES).mul(wrap);
        var below1 = DoubleVector.fromArray(SPECIES, a, lane + 5 * LANES).mul(wrap);
        var middle = DoubleVector.fromArray(SPECIES, a, lane);
        var above1 = DoubleVector.fromArray(SPECIES, a, lane + LANES);
        var above2 = DoubleVector.fromArray(SPECIES, a, lane + 2 * LANES);
        var high = DoubleVector.zero(SPECIES);
        var carry = high;
        for (int m = 0; m < LIMBS / 2; m++) {
            var above3 = DoubleVector.fromArray(SPECIES, a, lane + (m + 3) * LANES);
            var twice0 = middle.add(middle);
            var twice1 = below1.add(below1);
            var twice2 = below2.add(below2);

            var evenRounder = DoubleVector.broadcast(SPECIES, ROUNDERS[2 * m]);
            var e0 = middle.fma(middle, evenRounder);
            var e1 = twice1.fma(above1, e0);
            var e2 = twice2.fma(above2, e1);
            var e3 = below3.fma(above3, e2);
            var even = middle.fma(middle, evenRounder.sub(e0))
                    .add(twice1.fma(above1, e0.sub(e1)))
                    .add(high)
                    .add(twice2.fma(above2, e1.sub(e2)))
                    .add(below3.fma(above3, e2.sub(e3)));
            var evenExcess = even.add(evenRounder).sub(evenRounder);
            even.sub(evenExcess).add(carry).intoArray(out, lane + 2 * m * LANES);

            var oddRounder = DoubleVector.broadcast(SPECIES, ROUNDERS[2 * m + 1]);
            var o0 = twice0.fma(above1, oddRounder);
            var o1 = twice1.fma(above2, o0);
            var o2 = twice2.fma(above3, o1);
            var odd = twice0.fma(above1, oddRounder.sub(o0))
                    .add(twice1.fma(above2, o0.sub(o1)))
                    .add(e3.sub(evenRounder))
                    .add(twice2.fma(above3, o1.sub(o2)));
            carry = odd.add(oddRounder).sub(oddRounder);
            odd.sub(carry).add(evenExcess).intoArray(out, lane + (2 * m + 1) * LANES);
            high = o2.sub(oddRounder);

            below3 = below2;
            below2 = below1;
            below1 = middle;
            middle = above1;
            above1 = above2;
            above2 = above3;
        }
        var rounder = DoubleVector.broadcast(SPECIES, ROUNDERS[0]);
        var bottom = high.add(carry).fma(wrap, DoubleVector.fromArray(SPECIES, out, lane));
        var excess = bottom.add(rounder).sub(rounder);
        bottom.sub(excess).intoArray(out, lane);
        DoubleVector.fromArray(SPECIES, out, lane + LANES).add(excess).intoArray(out, lane + LANES);
    }

    @Override
    public void butterfly(double[] a, double[] b, double scale) {
        var factor = DoubleVector.broadcast(SPECIES, scale);
        for (int i = 0; i < LIMBS * LANES; i += SPECIES.length()) {
            var first = DoubleVector.fromArray(SPECIES, a, i);
            var second = DoubleVector.fromArray(SPECIES, b, i).mul(factor);
            second.sub(first).intoArray(a, i);
            second.add(first).intoArray(b, i);
        }
    }

    @Override
    public void broadcast(double[] out, double[] limbs) {
        for (int i = 0; i < LIMBS * LANES; i += SPECIES.length()) {
            DoubleVector.broadcast(SPECIES, limbs[i / LANES]).intoArray(out, i);
        }
    }
}

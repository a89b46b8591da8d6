package dev.um4j.crypto.internal.verify;

import dev.um4j.crypto.internal.curve.Addend;
import dev.um4j.crypto.internal.curve.Backend;
import dev.um4j.crypto.internal.curve.Curve;
import dev.um4j.crypto.internal.curve.Point;
import dev.um4j.crypto.internal.curve.ScalarSum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Sums of z(R + hA - sB) over ranges of terms, with a secret random z for each term.
 *
 * <p>Design: if every claim of a range holds, the sum has small order. If one does not, at most one of its 2^128 possible
 * coefficients gives the sum small order. Testing for small order, not for the identity, is what makes a batch agree with
 * a single check on points of mixed order. Terms that share a key merge into one, as do all the terms in B, so a
 * signature from a repeated signer adds only its R, whose scalar has half the usual length.
 */
final class Combination {
    private final List<Term> terms;
    private final int signerCount;
    private final Backend backend;
    private final long[][] coefficients;

    Combination(List<Term> terms, int signerCount, Backend backend) {
        this.terms = terms;
        this.signerCount = signerCount;
        this.backend = backend;
        this.coefficients = Coefficients.draw(terms.size());
    }

    /** Estimates the time of a sum over this many terms, in point additions. */
    static int cost(int size, int signerCount, Backend backend) {
        int fullScalars = Math.min(size, signerCount) + 1;
        return backend.sumCost(size, Coefficients.BITS) + backend.sumCost(fullScalars, ScalarSum.BITS) + size;
    }

    Point sum(int from, int to) {
        Addend[] points = new Addend[to - from];
        for (int i = from; i < to; i++) {
            points[i - from] = terms.get(i).r();
        }
        Point sum = backend.sum(points, Arrays.copyOfRange(coefficients, from, to), Coefficients.BITS);
        return sum.add(sumOfKeysAndBase(from, to).toAddend());
    }

    private Point sumOfKeysAndBase(int from, int to) {
        ScalarSum ofBase = new ScalarSum();
        List<Addend> points = new ArrayList<>(List.of(Curve.MINUS_BASE));
        List<ScalarSum> sums = new ArrayList<>(List.of(ofBase));
        @Nullable ScalarSum[] bySigner = new ScalarSum[signerCount];
        for (int i = from; i < to; i++) {
            Term term = terms.get(i);
            ScalarSum ofKey = bySigner[term.signerIndex()];
            if (ofKey == null) {
                ofKey = new ScalarSum();
                bySigner[term.signerIndex()] = ofKey;
                points.add(term.signer().point);
                sums.add(ofKey);
            }
            ofKey.add(coefficients[i], term.claim().h);
            ofBase.add(coefficients[i], term.claim().s);
        }
        long[][] scalars = new long[sums.size()][];
        for (int i = 0; i < scalars.length; i++) {
            scalars[i] = sums.get(i).reduce();
        }
        return backend.sum(points.toArray(new Addend[0]), scalars, ScalarSum.BITS);
    }
}

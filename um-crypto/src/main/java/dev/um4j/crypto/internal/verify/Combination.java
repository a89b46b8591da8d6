package dev.um4j.crypto.internal.verify;

import dev.um4j.crypto.internal.curve.Addend;
import dev.um4j.crypto.internal.curve.Backend;
import dev.um4j.crypto.internal.curve.Curve;
import dev.um4j.crypto.internal.curve.Multiples;
import dev.um4j.crypto.internal.curve.Point;
import dev.um4j.crypto.internal.curve.ScalarSum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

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
    private final Costs costs;
    private final Backend backend;
    private final long[][] coefficients;

    Combination(List<Term> terms, Costs costs, Backend backend) {
        this.terms = terms;
        this.costs = costs;
        this.backend = backend;
        this.coefficients = Coefficients.draw(terms.size());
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
        List<Term> firstOfEachKey = new ArrayList<>();
        ScalarSum[] ofKey = new ScalarSum[costs.signerCount()];
        for (int i = from; i < to; i++) {
            Term term = terms.get(i);
            if (ofKey[term.signerIndex()] == null) {
                ofKey[term.signerIndex()] = new ScalarSum();
                firstOfEachKey.add(term);
            }
            ofKey[term.signerIndex()].add(coefficients[i], term.claim().h);
            ofBase.add(coefficients[i], term.claim().s);
        }
        int keys = firstOfEachKey.size();
        long[][] scalars = new long[keys + 1][];
        for (int i = 0; i < keys; i++) {
            scalars[i] = ofKey[firstOfEachKey.get(i).signerIndex()].reduce();
        }
        scalars[keys] = ofBase.reduce();
        return costs.prefersCombs(scalars.length)
                ? Multiples.sum(tablesOf(firstOfEachKey), scalars)
                : backend.sum(pointsOf(firstOfEachKey), scalars, ScalarSum.BITS);
    }

    private static Multiples[] tablesOf(List<Term> keys) {
        Multiples[] tables = new Multiples[keys.size() + 1];
        for (int i = 0; i < keys.size(); i++) {
            tables[i] = Signers.multiplesOf(keys.get(i).signer());
        }
        tables[keys.size()] = Signers.multiplesOfMinusBase();
        return tables;
    }

    private static Addend[] pointsOf(List<Term> keys) {
        Addend[] points = new Addend[keys.size() + 1];
        for (int i = 0; i < keys.size(); i++) {
            points[i] = keys.get(i).signer().point;
        }
        points[keys.size()] = Curve.MINUS_BASE;
        return points;
    }
}

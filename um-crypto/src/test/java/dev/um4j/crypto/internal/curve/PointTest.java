package dev.um4j.crypto.internal.curve;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PointTest {
    @Test
    void minusBase_isTheNegatedBasePoint() {
        assertThat(ReferencePoint.of(Curve.MINUS_BASE).plus(ReferencePoint.BASE))
                .isEqualTo(ReferencePoint.IDENTITY);
    }

    @Test
    void hasSmallOrder_holdsForTheEightTorsionPointsOnly() {
        for (int i = 0; i < 8; i++) {
            Point point = Point.of(ReferencePoint.torsion(i).toAddend());
            assertThat(point.hasSmallOrder()).isTrue();
            assertThat(point.add(Curve.MINUS_BASE).hasSmallOrder()).isFalse();
        }
    }

    @Property(seed = "1", tries = 30)
    void tablesOfEveryShape_sumAsTheReferenceDoes(@ForAll Random random) {
        Multiples[] tables = new Multiples[3];
        long[][] scalars = new long[3][];
        ReferencePoint expected = ReferencePoint.IDENTITY;
        for (int i = 0; i < 3; i++) {
            ReferencePoint point = ReferencePoint.random(random);
            BigInteger scalar = Numbers.awkwardSigned(random, ScalarSum.BITS);
            tables[i] = random.nextInt(3) == 0
                    ? Multiples.forOneUse(point.toAddend(), ScalarSum.BITS)
                    : Multiples.comb(point.toAddend(), random.nextBoolean() ? 6 : 8);
            scalars[i] = Numbers.words(scalar, 4);
            expected = expected.plus(point.times(scalar));
        }

        assertThat(ReferencePoint.of(Multiples.sum(tables, scalars).toAddend())).isEqualTo(expected);
    }
}

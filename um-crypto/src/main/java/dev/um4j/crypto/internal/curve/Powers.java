package dev.um4j.crypto.internal.curve;

/** The exponentiation behind square roots and inverses, for any representation {@code E} of field elements. */
public abstract class Powers<E> {
    static final Powers<FieldElement> SCALAR = new Powers<>() {
        @Override
        protected FieldElement squared(FieldElement base, int times) {
            FieldElement result = new FieldElement().square(base);
            for (int i = 1; i < times; i++) {
                result.square(result);
            }
            return result;
        }

        @Override
        protected FieldElement multiplyInto(FieldElement target, FieldElement factor) {
            return target.multiply(target, factor);
        }
    };

    private static final int ONES = 250;

    /** Returns a new element, {@code base} squared once or more. */
    protected abstract E squared(E base, int times);

    /** Multiplies {@code target} in place, and returns it. */
    protected abstract E multiplyInto(E target, E factor);

    /** Returns x^((p - 5) / 8). In binary that exponent is 250 ones, then 01; the run of ones grows by doubling. */
    public final E rootPower(E x) {
        E power = x;
        for (int bit = 6; bit >= 0; bit--) {
            power = multiplyInto(squared(power, ONES >> (bit + 1)), power);
            if ((ONES >> bit & 1) != 0) {
                power = multiplyInto(squared(power, 1), x);
            }
        }
        return multiplyInto(squared(power, 2), x);
    }

    /** Returns x^(p - 2). */
    final E inverse(E x) {
        return multiplyInto(multiplyInto(squared(rootPower(x), 3), squared(x, 1)), x);
    }
}

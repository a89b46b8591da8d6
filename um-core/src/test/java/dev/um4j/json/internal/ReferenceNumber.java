package dev.um4j.json.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;

/** ECMAScript's number printing by search: try one digit, then two, until a decimal reads back as the double. */
public final class ReferenceNumber {
    private ReferenceNumber() {}

    public static String toString(double value) {
        BigDecimal exact = new BigDecimal(value);
        for (int digits = 1; ; digits++) {
            for (RoundingMode mode : List.of(RoundingMode.HALF_EVEN, RoundingMode.UP, RoundingMode.DOWN)) {
                BigDecimal candidate = exact.round(new MathContext(digits, mode));
                if (Double.parseDouble(candidate.toString()) == value) {
                    return format(candidate.stripTrailingZeros());
                }
            }
        }
    }

    private static String format(BigDecimal number) {
        int exponent = number.precision() - number.scale() - 1;
        return exponent >= -6 && exponent < 21
                ? number.toPlainString()
                : number.scaleByPowerOfTen(-exponent).toPlainString() + (exponent < 0 ? "e" : "e+") + exponent;
    }
}

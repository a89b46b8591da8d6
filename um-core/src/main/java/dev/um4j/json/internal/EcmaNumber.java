package dev.um4j.json.internal;

import java.math.BigInteger;

/**
 * Prints a double as ECMAScript's {@code Number::toString} does, which RFC 8785 requires: the fewest digits that read
 * back as the same double and, among those, the closest. {@link Double#toString} is not shortest on JDK 17.
 *
 * <p>The decimals that read back as a double form an interval around it. The interval is scaled, exactly, to integers
 * of about 18 digits, and then digits are dropped for as long as it still holds a number.
 */
final class EcmaNumber {
    private static final int FRACTION_BITS = 52;
    private static final int EXPONENT_BIAS = 1075;
    private static final int LONGEST_PLAIN = 21;
    private static final int MOST_LEADING_ZEROS = 5;

    private EcmaNumber() {}

    static String toString(double value) {
        if (value == 0) {
            return "0";
        }
        return value < 0 ? "-" + positive(-value) : positive(value);
    }

    private static String positive(double value) {
        long bits = Double.doubleToRawLongBits(value);
        int biased = (int) (bits >>> FRACTION_BITS);
        long fraction = bits & ((1L << FRACTION_BITS) - 1);
        long significand = biased == 0 ? fraction : fraction | 1L << FRACTION_BITS;

        // In quarters of the gap between doubles. Just below a power of two the gap is half as wide.
        long middle = 4 * significand;
        long lower = middle - (fraction == 0 && biased > 1 ? 1 : 2);
        boolean endsIncluded = significand % 2 == 0; // a tie is read as the even neighbour

        int exponent = (int) Math.floor(Math.log10(value)) - 17;
        Scale scale = Scale.of(Math.max(biased, 1) - EXPONENT_BIAS - 2, -exponent);
        long lowest = endsIncluded ? scale.ceiling(lower) : scale.floor(lower) + 1;
        long highest = endsIncluded ? scale.floor(middle + 2) : scale.ceiling(middle + 2) - 1;

        long unit = 1;
        while ((lowest + 9) / 10 <= highest / 10) {
            lowest = (lowest + 9) / 10;
            highest /= 10;
            unit *= 10;
            exponent++;
        }
        long digits = Math.max(lowest, Math.min(highest, scale.nearest(middle, unit)));
        String text = Long.toString(digits);
        return layOut(text, exponent + text.length());
    }

    /** Places the decimal point, which belongs after the given number of digits. */
    private static String layOut(String digits, int point) {
        if (point > LONGEST_PLAIN || point < -MOST_LEADING_ZEROS) {
            String rest = digits.length() == 1 ? "" : "." + digits.substring(1);
            return digits.charAt(0) + rest + (point > 0 ? "e+" : "e") + (point - 1);
        }
        if (point <= 0) {
            return "0." + "0".repeat(-point) + digits;
        }
        return point >= digits.length()
                ? digits + "0".repeat(point - digits.length())
                : digits.substring(0, point) + "." + digits.substring(point);
    }

    /** An exact multiplier. */
    private record Scale(BigInteger numerator, BigInteger denominator) {
        static Scale of(int powerOfTwo, int powerOfTen) {
            BigInteger tens = BigInteger.TEN.pow(Math.abs(powerOfTen));
            return new Scale(
                    (powerOfTen > 0 ? tens : BigInteger.ONE).shiftLeft(Math.max(powerOfTwo, 0)),
                    (powerOfTen < 0 ? tens : BigInteger.ONE).shiftLeft(Math.max(-powerOfTwo, 0)));
        }

        long floor(long value) {
            return times(value).divide(denominator).longValueExact();
        }

        long ceiling(long value) {
            BigInteger[] parts = times(value).divideAndRemainder(denominator);
            return parts[0].longValueExact() + parts[1].signum();
        }

        /** Rounds the product to a count of units, ties to even. */
        long nearest(long value, long unit) {
            BigInteger divisor = denominator.multiply(BigInteger.valueOf(unit));
            BigInteger[] parts = times(value).divideAndRemainder(divisor);
            long below = parts[0].longValueExact();
            int half = parts[1].shiftLeft(1).compareTo(divisor);
            return half > 0 || (half == 0 && below % 2 == 1) ? below + 1 : below;
        }

        private BigInteger times(long value) {
            return numerator.multiply(BigInteger.valueOf(value));
        }
    }
}

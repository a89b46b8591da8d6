package dev.um4j.crypto.internal.keys;

import java.math.BigInteger;
import java.util.Arrays;

/** Base58 with the Bitcoin alphabet. The work is quadratic, so callers bound the input. */
public final class Base58 {
    private static final String ALPHABET = "123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz";
    private static final int GROUP_DIGITS = 5;
    private static final long GROUP = 58L * 58 * 58 * 58 * 58;

    private Base58() {}

    /** Encodes by long division of 32-bit words, five digits a pass: a did:key may be printed for every manifest. */
    public static String encode(byte[] bytes) {
        long[] words = new long[(bytes.length + 3) / 4];
        for (int i = 0; i < bytes.length; i++) {
            words[i / 4] |= (bytes[bytes.length - 1 - i] & 0xffL) << (8 * (i % 4));
        }
        char[] digits = new char[2 * bytes.length + GROUP_DIGITS];
        int start = digits.length;
        for (int top = words.length - 1; top >= 0; ) {
            if (words[top] == 0) {
                top--;
                continue;
            }
            long remainder = 0;
            for (int i = top; i >= 0; i--) {
                long dividend = remainder << 32 | words[i];
                words[i] = dividend / GROUP;
                remainder = dividend % GROUP;
            }
            for (int i = 0; i < GROUP_DIGITS; i++, remainder /= 58) {
                digits[--start] = ALPHABET.charAt((int) (remainder % 58));
            }
        }
        while (start < digits.length && digits[start] == '1') {
            start++;
        }
        for (int i = 0; i < bytes.length && bytes[i] == 0; i++) {
            digits[--start] = '1';
        }
        return new String(digits, start, digits.length - start);
    }

    /** Decodes, or throws {@link IllegalArgumentException} for a character outside the alphabet. */
    public static byte[] decode(String text) {
        BigInteger radix = BigInteger.valueOf(58);
        BigInteger value = BigInteger.ZERO;
        int zeros = 0;
        for (int i = 0; i < text.length(); i++) {
            int digit = ALPHABET.indexOf(text.charAt(i));
            if (digit < 0) {
                throw new IllegalArgumentException("it has a character that is not base58");
            }
            value = value.multiply(radix).add(BigInteger.valueOf(digit));
            zeros += value.signum() == 0 ? 1 : 0;
        }
        byte[] signed = value.toByteArray();
        byte[] magnitude = signed[0] == 0 ? Arrays.copyOfRange(signed, 1, signed.length) : signed;
        byte[] bytes = new byte[zeros + magnitude.length];
        System.arraycopy(magnitude, 0, bytes, zeros, magnitude.length);
        return bytes;
    }
}

package dev.um4j.json.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EcmaNumberTest {
    @ParameterizedTest
    @CsvSource({
        "-0.0, 0",
        "2e23, 2e+23",
        "1e23, 1e+23",
        "1e21, 1e+21",
        "1e20, 100000000000000000000",
        "1e-6, 0.000001",
        "-1.5e-7, -1.5e-7",
        "4.9e-324, 5e-324",
        "0x1p-44, 5.684341886080802e-14",
        "1.7976931348623157e308, 1.7976931348623157e+308"
    })
    void printsAsEcmaScriptDoes(double value, String expected) {
        assertThat(EcmaNumber.toString(value)).isEqualTo(expected);
    }

    @Test
    void equalsTheReferenceAroundEveryPowerOfTwoAndTen() {
        for (int exponent = -1074; exponent <= 1023; exponent++) {
            around(Math.scalb(1.0, exponent));
        }
        for (int exponent = -323; exponent <= 308; exponent++) {
            around(Double.parseDouble("1e" + exponent));
        }
    }

    @Test
    void equalsTheReferenceForRandomBits() {
        new Random(754)
                .longs(5000)
                .mapToDouble(Double::longBitsToDouble)
                .filter(Double::isFinite)
                .forEach(EcmaNumberTest::check);
    }

    private static void around(double value) {
        check(Math.nextDown(value));
        check(value);
        check(Math.nextUp(value));
    }

    private static void check(double value) {
        assertThat(EcmaNumber.toString(value)).isEqualTo(ReferenceNumber.toString(value));
    }
}

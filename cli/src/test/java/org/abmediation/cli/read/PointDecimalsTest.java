package org.abmediation.cli.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The yardstick is Java's own parser, to the bit. */
class PointDecimalsTest {
    @Property(seed = "1", tries = 5000)
    void readsAnyDigits(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 21) int whole, @ForAll @IntRange(max = 26) int places) {
        Random random = new Random(seed);
        String sign = random.nextBoolean() ? "-" : "";
        check(sign + digits(random, whole));
        check(sign + digits(random, whole) + "." + digits(random, places));
        check(sign + "0." + "0".repeat(whole - 1) + digits(random, places));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-0",
                "-0.00",
                ".5",
                "-.5",
                "3.",
                "9007199254740993",
                "0.9007199254740993",
                "18446744073709551617"
            })
    void readsTheEdges(String number) {
        check(number);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-", ".", "-.", "+1", "--1", "µ1", "/", ":"})
    void staysWhereThereIsNoNumber(String text) {
        assertThat(new PointDecimals().read(after(text, ','), 1)).isEqualTo(1);
    }

    private static void check(String number) {
        // The neighbours of the digits in ASCII, and a letter beyond it, end a number like any separator.
        for (char end : ",\n/:µ".toCharArray()) {
            PointDecimals decimals = new PointDecimals();
            assertThat(decimals.read(after(number, end), 1)).as(number).isEqualTo(1 + number.length());
            assertThat(Double.valueOf(decimals.value())).as(number).isEqualTo(Double.valueOf(number));
        }
    }

    /** The text amid digits that are not its own. */
    private static byte[] after(String text, char end) {
        byte[] bytes = ("7" + text + end + "7777777").getBytes(StandardCharsets.UTF_8);
        return Arrays.copyOf(bytes, 1 + text.length() + PointDecimals.OVERRUN);
    }

    private static String digits(Random random, int count) {
        return random.ints(count, 0, 10).mapToObj(Integer::toString).collect(Collectors.joining());
    }
}

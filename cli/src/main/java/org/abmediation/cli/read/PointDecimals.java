package org.abmediation.cli.read;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.stream.LongStream;

/**
 * Reads a minus, digits and a point in the one pass that also finds where they end, which a library's parser must be
 * told. It takes eight decimals at a time, as in Lemire (2021), "Number parsing at a gigabyte per second".
 */
final class PointDecimals {
    /** So many bytes after a number may be looked at. */
    static final int OVERRUN = Long.BYTES;

    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long EACH_BYTE = 0x0101_0101_0101_0101L;
    /** As far as a long goes. All are exact in a double too. */
    private static final long[] POWERS =
            LongStream.iterate(1, power -> power * 10).limit(19).toArray();

    private static final long LARGEST_EXACT = 1L << 53;

    private double value;

    double value() {
        return value;
    }

    /** Returns the place after the number, or its start if there is none. Some other character must follow. */
    int read(byte[] text, int from) {
        // The signs of a row follow no pattern, so a branch on them would be mispredicted.
        int minus = ((Byte.toUnsignedInt(text[from]) ^ '-') - 1) >>> 31;
        int at = from + minus;
        long digits = 0;
        for (; (char) (text[at] - '0') < 10; at++) {
            digits = 10 * digits + text[at] - '0';
        }
        int whole = at - from - minus;
        int places = 0;
        if (text[at] == '.') {
            at++;
            int count;
            do {
                long word = (long) WORDS.get(text, at + places) ^ ('0' * EACH_BYTE);
                count = leadingDigits(word);
                digits = digits * POWERS[count] + number(word, count);
                places += count;
            } while (count == Long.BYTES);
            at += places;
        }
        if (whole + places == 0) {
            return from;
        }
        // Where both numbers are exact in a double, their quotient is rounded correctly.
        value = whole + places < POWERS.length && digits <= LARGEST_EXACT
                ? digits / (double) (POWERS[places] * (1 - 2 * minus))
                : JavaDoubleParser.parseDouble(text, from, at - from);
        return at;
    }

    /** How many bytes, from the lowest on, are below 10. */
    private static int leadingDigits(long word) {
        return Long.numberOfTrailingZeros(((word + (0x80 - 10) * EACH_BYTE) | word) & (0x80 * EACH_BYTE)) >>> 3;
    }

    /** Joins so many digits into pairs, then fours, then all. */
    private static long number(long word, int count) {
        int half = Integer.SIZE - 4 * count; // One shift cannot drop all 64 bits.
        long ones = word << half << half;
        long pairs = ((ones * (10 << 8 | 1)) >>> 8) & 0x00FF_00FF_00FF_00FFL;
        long fours = ((pairs * (100 << 16 | 1)) >>> 16) & 0x0000_FFFF_0000_FFFFL;
        return (fours * (10_000L << 32 | 1)) >>> 32;
    }
}

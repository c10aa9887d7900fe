package org.abmediation.cli.read;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.stream.LongStream;
import org.abmediation.data.Limits;

/**
 * Reads a minus, digits and a point in the one pass that also finds where they end, which a library's parser must be
 * told. It takes eight decimals at a time, as the bytes of one long.
 */
final class PointDecimals {
    /** So many bytes after a number may be looked at. */
    static final int OVERRUN = Long.BYTES;

    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long EACH_BYTE = 0x0101_0101_0101_0101L;
    private static final long HIGH_BITS = EACH_BYTE << 7;
    /** Added to a byte, it sets the high bit of any value above 9. */
    private static final long ABOVE_NINE = (0x80 - 10) * EACH_BYTE;
    /** As far as a long goes. All are exact in a double too. */
    private static final long[] POWERS =
            LongStream.iterate(1, power -> power * 10).limit(19).toArray();

    private static final long LARGEST_EXACT = 1L << 53;

    private double value;
    /** The last number's characters without its sign, and how many of them follow its point. */
    private int length;

    private int decimals;
    /** Whether any number has had a minus. Until then, {@link #readAlike} need not look for one. */
    private boolean signed;

    double value() {
        return value;
    }

    /** Returns the place after the number, or its start if there is none. Some other character must follow. */
    int read(byte[] text, int from) {
        int minus = minus(text[from]);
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
                int half = Integer.SIZE - 4 * count; // One shift cannot drop all 64 bits.
                digits = digits * POWERS[count] + number(word << half << half);
                places += count;
            } while (count == Long.BYTES);
            at += places;
        }
        if (whole + places == 0) {
            return from;
        }
        length = at - from - minus;
        decimals = places;
        signed |= minus == 1;
        // Where both numbers are exact in a double, their quotient is rounded correctly.
        value = whole + places < POWERS.length && digits <= LARGEST_EXACT
                ? digits / (double) (POWERS[places] * (1 - 2 * minus))
                : JavaDoubleParser.parseDouble(text, from, at - from);
        return at;
    }

    /**
     * Adds cells to a line for as long as their digits and point stand where those of the last number did, and it has
     * room. Knowing where a cell ends, the processor need not wait for one to start on the next, which is twice as fast.
     *
     * @return the start of the first cell that is left
     */
    int readAlike(byte[] text, int from, char separator, Line line) {
        int size = length;
        if (size > Long.BYTES || decimals == 0) {
            return from;
        }
        // A cell's last character goes to the word's highest byte.
        int shift = Long.SIZE - Byte.SIZE * size;
        int point = Long.SIZE - Byte.SIZE * (decimals + 1);
        long pattern = (('0' * EACH_BYTE) << shift) ^ ((long) ('0' ^ '.') << point);
        long headroom = ABOVE_NINE + (9L << point);
        long beforePoint = (1L << point) - 1;
        double[] divisors = {POWERS[decimals], -POWERS[decimals]};
        int[] bounds = line.bounds();
        double[] numbers = line.numbers();
        int room = Math.min(numbers.length, Limits.COLUMNS);
        int start = from;
        int cell = line.size();
        for (; cell < room; cell++) {
            int minus = signed ? minus(text[start]) : 0;
            int end = start + minus + size;
            long word = ((long) WORDS.get(text, start + minus) << shift) ^ pattern;
            if ((((word + headroom) | word) & HIGH_BITS) != 0 || text[end] != separator) {
                break;
            }
            bounds[2 * cell] = start;
            bounds[2 * cell + 1] = end;
            numbers[cell] = number((word & beforePoint) << Byte.SIZE | (word & ~beforePoint)) / divisors[minus];
            start = end + 1;
        }
        line.extendTo(cell);
        return start;
    }

    /** 1 or 0. The signs of a row follow no pattern, so a branch on them would be mispredicted. */
    private static int minus(byte first) {
        return ((Byte.toUnsignedInt(first) ^ '-') - 1) >>> 31;
    }

    /** How many bytes, from the lowest on, are below 10. */
    private static int leadingDigits(long word) {
        return Long.numberOfTrailingZeros(((word + ABOVE_NINE) | word) & HIGH_BITS) >>> 3;
    }

    /** Joins eight digits into pairs, then fours, then all. */
    private static long number(long ones) {
        long pairs = ((ones * (10 << 8 | 1)) >>> 8) & 0x00FF_00FF_00FF_00FFL;
        long fours = ((pairs * (100 << 16 | 1)) >>> 16) & 0x0000_FFFF_0000_FFFFL;
        return (fours * (10_000L << 32 | 1)) >>> 32;
    }
}

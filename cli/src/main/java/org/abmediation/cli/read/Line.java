package org.abmediation.cli.read;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.abmediation.data.Limits;

/** The cells of one line, trimmed. A reader fills the same instance again for each line, so that a cell costs no object. */
final class Line {
    /** The text, in UTF-8. */
    private byte[] bytes;
    /** The start and the end of each cell among the bytes. */
    private int[] bounds = new int[16];
    /** Those that were read as the line was split. NaN for any other cell. */
    private double[] numbers = new double[8];

    private final BitSet unread = new BitSet();
    private final BitSet typed = new BitSet();
    private final BitSet times = new BitSet();
    private final BitSet uncalculated = new BitSet();
    private int size;
    private int number;

    Line() {
        this(new byte[64]);
    }

    /** A line whose cells stay where they are in this text. */
    Line(byte[] text) {
        bytes = text;
    }

    void renumber(int newNumber) {
        number = newNumber;
    }

    void clear(int newNumber) {
        number = newNumber;
        size = 0;
        unread.clear();
        typed.clear();
        times.clear();
        uncalculated.clear();
    }

    void add(char[] source, int offset, int length) {
        int start = room(length);
        int seen = 0;
        for (int i = 0; i < length; i++) {
            seen |= source[offset + i];
            bytes[start + i] = (byte) source[offset + i];
        }
        if (seen < 0x80) {
            addTrimmed(start, start + length);
        } else {
            add(new String(source, offset, length));
        }
    }

    void add(String text) {
        byte[] encoded = text.getBytes(StandardCharsets.UTF_8);
        int start = room(encoded.length);
        System.arraycopy(encoded, 0, bytes, start, encoded.length);
        addTrimmed(start, start + encoded.length);
    }

    /** Makes room for a further cell, and returns its start. */
    private int room(int length) {
        int start = size == 0 ? 0 : end(size - 1);
        if (start + length > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (start + length));
        }
        return start;
    }

    /** Adds a cell of the line's own text, with its number if it is a plain one. */
    void addInPlace(int from, int to, NumberParser parser) {
        addTrimmed(from, to);
        numbers[size - 1] = parser.withPoint(bytes, start(size - 1), end(size - 1));
        unread.set(size - 1, Double.isNaN(numbers[size - 1]));
    }

    private void addTrimmed(int start, int end) {
        int from = start;
        int to = end;
        while (from < to && (continues(from) || isPadding(charAt(from)))) {
            from++;
        }
        for (int at = to - 1; at >= from && (continues(at) || isPadding(charAt(at))); at--) {
            to = continues(at) ? to : at;
        }
        unread.set(size);
        addNumber(from, to, Double.NaN);
    }

    /** Whether a byte is not the first of its character. */
    private boolean continues(int at) {
        return (bytes[at] & 0xC0) == 0x80;
    }

    private char charAt(int at) {
        return bytes[at] >= 0
                ? (char) bytes[at]
                : new String(bytes, at, Math.min(4, bytes.length - at), StandardCharsets.UTF_8).charAt(0);
    }

    /** Adds a cell of the line's own text that has no padding. */
    void addNumber(int from, int to, double value) {
        if (size == numbers.length) {
            grow();
        }
        bounds[2 * size] = from;
        bounds[2 * size + 1] = to;
        numbers[size] = value;
        size++;
    }

    /** For a loop too tight to call {@link #addNumber}: it fills these and the bounds, and then extends the line. */
    double[] numbers() {
        return numbers;
    }

    int[] bounds() {
        return bounds;
    }

    void extendTo(int cells) {
        size = cells;
    }

    private void grow() {
        Limits.check(size - 1L, Limits.COLUMNS, "or more columns", "Give the mediators in rows, with --mediator-rows.");
        numbers = Arrays.copyOf(numbers, Math.min(2 * size + 1, Limits.COLUMNS + 2));
        bounds = Arrays.copyOf(bounds, 2 * numbers.length);
    }

    void add(SheetCell.Content content) {
        typed.set(size, content.kind() == SheetCell.Kind.NUMBER);
        times.set(size, content.kind() == SheetCell.Kind.TIME);
        uncalculated.set(size, content.kind() == SheetCell.Kind.UNCALCULATED);
        add(content.text());
    }

    Line copy() {
        int first = size == 0 ? 0 : start(0);
        Line copy = new Line(Arrays.copyOfRange(bytes, first, size == 0 ? 0 : end(size - 1)));
        copy.bounds = new int[2 * size];
        Arrays.setAll(copy.bounds, k -> bounds[k] - first);
        copy.numbers = Arrays.copyOf(numbers, size);
        copy.unread.or(unread);
        copy.typed.or(typed);
        copy.times.or(times);
        copy.uncalculated.or(uncalculated);
        copy.size = size;
        copy.number = number;
        return copy;
    }

    /** As an editor or spreadsheet numbers it. */
    int number() {
        return number;
    }

    int size() {
        return size;
    }

    /** The number of cells up to the last that is not empty. */
    int extent() {
        int extent = size;
        while (extent > 0 && isEmpty(extent - 1)) {
            extent--;
        }
        return extent;
    }

    boolean isEmpty(int cell) {
        return cell >= size || start(cell) == end(cell);
    }

    boolean isUncalculated(int cell) {
        return uncalculated.get(cell);
    }

    boolean isTime(int cell) {
        return times.get(cell);
    }

    /** Whether a workbook stores it as a number, so that its point is certainly a decimal point. */
    boolean isTyped(int cell) {
        return typed.get(cell);
    }

    /** For a cell that is not empty. */
    boolean startsWithLetter(int cell) {
        return Character.isLetter(charAt(start(cell)));
    }

    byte[] bytes() {
        return bytes;
    }

    int start(int cell) {
        return bounds[2 * cell];
    }

    int end(int cell) {
        return bounds[2 * cell + 1];
    }

    /** Of ascending cells, the numbers with a point as their decimal mark that were read as the line was split; else NaN. */
    void copyNumbers(int[] cells, double[] target) {
        int count = cells.length;
        if (count > 0 && cells[count - 1] < size && cells[count - 1] - cells[0] == count - 1) {
            System.arraycopy(numbers, cells[0], target, 0, count);
            return;
        }
        for (int k = 0; k < count; k++) {
            target[k] = cells[k] < size ? numbers[cells[k]] : Double.NaN;
        }
    }

    /** The first cell, from this one on, that has no such number; −1 if there is none. */
    int nextUnread(int cell) {
        return unread.nextSetBit(cell);
    }

    boolean hasPoint(int cell) {
        for (int at = start(cell); at < end(cell); at++) {
            if (bytes[at] == '.') {
                return true;
            }
        }
        return false;
    }

    String text(int cell) {
        if (isEmpty(cell)) {
            return "";
        }
        String text = new String(bytes, start(cell), end(cell) - start(cell), StandardCharsets.UTF_8);
        // Exports write ="007" to keep Excel from dropping the zeros.
        boolean wrapped = text.length() > 2 && text.startsWith("=\"") && text.endsWith("\"");
        return Normalizer.normalize(wrapped ? text.substring(2, text.length() - 1) : text, Normalizer.Form.NFC);
    }

    List<String> texts() {
        return IntStream.range(0, size).mapToObj(this::text).toList();
    }

    /** Spaces of any width, control characters, and the byte-order marks that joining files leaves inside. */
    private static boolean isPadding(char c) {
        return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF));
    }
}

package org.abmediation.cli.read;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.abmediation.data.Column;
import org.abmediation.data.InputException;
import org.abmediation.data.MissingValues;
import org.abmediation.data.NumberColumn;
import org.abmediation.data.TextColumn;
import org.abmediation.data.Words;
import org.abmediation.option.Option;
import org.jspecify.annotations.Nullable;

/** Collects the cells of one variable. Only when all are in is it known whether they are numbers, and what 1,234 means. */
@SuppressWarnings("EnumOrdinal") // A mark takes a byte a cell, which never leaves this class.
final class ColumnBuilder {
    private static final DecimalMark[] MARKS = DecimalMark.values();

    private final String name;
    private final ValueSpelling spelling;
    private final IntFunction<String> place;
    private final NumberParser parser;
    private final int[] markCounts = new int[MARKS.length];
    private double[] values;
    private byte[] marks;
    /** For a number, how many decimals it was written with. For a gap, its word's position among the gap words. */
    private byte[] forms;

    private final List<String> gapWords = new ArrayList<>(List.of(""));
    /** Words, and numbers with a unit, as they were written. Empty until there is one. */
    private @Nullable String[] texts = new String[0];

    private final Map<String, String> words = new HashMap<>();
    private final Map<String, Integer> units = new HashMap<>();
    private int size;

    ColumnBuilder(String name, int capacity, ValueSpelling spelling, IntFunction<String> place) {
        this.name = name;
        this.spelling = spelling;
        this.place = place;
        parser = spelling.parser();
        values = new double[capacity];
        marks = new byte[capacity];
        forms = new byte[capacity];
    }

    void add(Line cells, int cell) {
        if (size == values.length) {
            values = Arrays.copyOf(values, size + size / 2 + 1);
            marks = Arrays.copyOf(marks, values.length);
            forms = Arrays.copyOf(forms, values.length);
        }
        values[size] = Double.NaN;
        if (!parser.read(cells, cell)) {
            addWord(cells, cell);
        } else if (!spelling.isMissing(parser.value())) {
            values[size] = parser.value();
            marks[size] = (byte) parser.mark().ordinal();
            markCounts[marks[size]]++;
            forms[size] = (byte) Math.min(parser.decimals(), Byte.MAX_VALUE);
            if (!parser.unit().isEmpty()) {
                units.merge(parser.unit(), 1, Integer::sum);
                setText(size, cells.text(cell));
            }
        }
        size++;
    }

    /** Either its result is "", or a program that does not calculate wrote it. The two can look the same. */
    private void warnOfFormula() {
        String warning =
                "Took formulas without a stored result as missing values, the first being in " + Words.quote(name)
                        + ", " + place.apply(size) + ". Saving the workbook in a spreadsheet calculates them.";
        spelling.remarks().warn("formula", warning);
        spelling.remarks().offer(InputException.Kind.TOO_FEW_ROWS, warning);
    }

    private void addWord(Line cells, int cell) {
        if (cells.isUncalculated(cell)) {
            warnOfFormula();
        }
        String text = cells.text(cell);
        if (spelling.isMissing(text)) {
            return;
        }
        if (MissingValues.isUsualWord(text)) {
            if (!gapWords.contains(text)) {
                gapWords.add(text);
            }
            forms[size] = (byte) gapWords.indexOf(text);
        } else if (ValueSpelling.isSpreadsheetError(text)) {
            spelling.remarks()
                    .warn(
                            "error",
                            "Took spreadsheet errors as missing values, the first being " + describe(text, size) + ".");
        } else {
            setText(
                    size,
                    words.computeIfAbsent(
                            text,
                            word -> "true".equalsIgnoreCase(word) || "false".equalsIgnoreCase(word)
                                    ? word.toLowerCase(Locale.ROOT)
                                    : word));
        }
    }

    private void setText(int row, String text) {
        if (row >= texts.length) {
            texts = Arrays.copyOf(texts, values.length);
        }
        texts[row] = text;
    }

    private @Nullable String text(int row) {
        return row < texts.length ? texts[row] : null;
    }

    /** Words such as NA are gaps among numbers. Among levels they stay, for the engine to name or to keep. */
    Column build(boolean categorical) {
        boolean clean = settleDecimalMark();
        clean &= settleUnit();
        if (!clean || !words.keySet().stream().allMatch(ValueSpelling::isInfinite)) {
            return texts(categorical);
        }
        if (categorical && words.isEmpty()) {
            return texts(true);
        }
        for (int row = 0; row < size && !words.isEmpty(); row++) {
            String text = text(row);
            if (text != null) {
                values[row] = text.startsWith("-") || text.startsWith("−")
                        ? Double.NEGATIVE_INFINITY
                        : Double.POSITIVE_INFINITY;
            }
        }
        return new NumberColumn(name, size == values.length ? values : Arrays.copyOf(values, size));
    }

    private TextColumn texts(boolean categorical) {
        LevelSpellings levels = new LevelSpellings();
        IntStream.range(0, size)
                .filter(row -> text(row) == null && !Double.isNaN(values[row]))
                .forEach(row -> levels.see(values[row], forms[row]));
        String[] all = new String[size];
        Arrays.setAll(
                all,
                row -> Objects.requireNonNullElseGet(
                        text(row),
                        () -> Double.isNaN(values[row])
                                ? gapWords.get(forms[row])
                                : levels.level(values[row], forms[row])));
        TextColumn column = new TextColumn(name, all);
        if (categorical || !column.hasStrayText()) {
            levels.warning(name).ifPresent(spelling.remarks()::warn);
        }
        if (!categorical) {
            offerRemedy();
        }
        return column;
    }

    /** Reads each 1,234 and 1.234. Numbers with the other decimal mark become stray text; false if there are any. */
    private boolean settleDecimalMark() {
        DecimalMark decimal = spelling.decimalMark(count(DecimalMark.POINT), count(DecimalMark.COMMA));
        if (decimal == DecimalMark.NONE) {
            refuseAmbiguous();
            return true;
        }
        DecimalMark thousands =
                decimal == DecimalMark.POINT ? DecimalMark.COMMA_OR_THOUSANDS : DecimalMark.POINT_OR_THOUSANDS;
        DecimalMark foreign = decimal == DecimalMark.POINT ? DecimalMark.COMMA : DecimalMark.POINT;
        if (spelling.isUnusual(decimal)) {
            spelling.remarks()
                    .warn(
                            "mark",
                            Words.quote(name) + " was read with a decimal " + Option.word(decimal)
                                    + ", unlike most of the file. If it holds no such numbers, give --decimal "
                                    + Option.word(foreign) + ".");
        }
        if (count(thousands) + count(foreign) == 0) {
            return true;
        }
        boolean first = true;
        for (int row = 0; row < size; row++) {
            if (mark(row) == thousands) {
                double whole = Math.rint(values[row] * 1000);
                if (first) {
                    first = false;
                    spelling.remarks()
                            .warn(
                                    "thousands",
                                    "Read " + describe(ambiguous(row), row) + " as " + Words.number(whole)
                                            + ", and others like it in the same way.");
                }
                values[row] = whole;
                forms[row] = 0;
            } else if (mark(row) == foreign && text(row) == null) {
                String number = Words.number(values[row]);
                // Left as 12.5, the engine would take it for a number again.
                setText(
                        row,
                        foreign == DecimalMark.COMMA && number.contains(".")
                                ? number.replace('.', ',')
                                : number + " (with a decimal " + Option.word(foreign) + ")");
            }
        }
        return count(foreign) == 0;
    }

    private void refuseAmbiguous() {
        for (int row = 0; row < size; row++) {
            if (mark(row) != DecimalMark.NONE && words.size() <= count(mark(row))) {
                throw new InputException(describe(ambiguous(row), row) + " may be " + Words.number(values[row]) + " or "
                        + Words.number(Math.rint(values[row] * 1000))
                        + ", and nothing in the file tells which. Give --decimal point or --decimal comma.");
            }
        }
    }

    private String ambiguous(int row) {
        return String.format(Locale.ROOT, "%.3f", values[row])
                .replace('.', mark(row) == DecimalMark.COMMA_OR_THOUSANDS ? ',' : '.');
    }

    /** A unit is dropped only if every number has it: 12% beside 13 could be 0.12 or 12. False if it stays. */
    private boolean settleUnit() {
        if (units.isEmpty()) {
            return true;
        }
        if (!units.containsValue(Arrays.stream(markCounts).sum())) {
            return false;
        }
        boolean percent = units.containsKey("%");
        for (int row = 0; row < size; row++) {
            if (Double.isFinite(values[row])) {
                texts[row] = null;
                values[row] = percent
                        ? BigDecimal.valueOf(values[row]).movePointLeft(2).doubleValue()
                        : values[row];
            }
        }
        if (units.containsKey(NumberParser.TIME)) {
            spelling.remarks()
                    .warn(
                            "time",
                            "Read times as days, as a spreadsheet does (12:00 is 0.5), first in " + Words.quote(name)
                                    + ".");
        }
        if (percent) {
            spelling.remarks()
                    .warn(
                            "percent",
                            "Read percentages as shares, as a spreadsheet does (50% is 0.5), first in "
                                    + Words.quote(name) + ".");
        }
        return true;
    }

    private void offerRemedy() {
        IntStream.range(0, size)
                .filter(row -> text(row) != null)
                .findFirst()
                .ifPresent(row -> spelling.remarks()
                        .offer(
                                InputException.Kind.STRAY_TEXT,
                                String.valueOf(text(row)),
                                Double.isNaN(values[row])
                                        ? "If its line holds units or notes, name the lines of data with --data-lines."
                                        : "Write all numbers of a column with the same decimal mark and unit."));
    }

    private String describe(String text, int row) {
        return Words.quote(text) + " of " + Words.quote(name) + " in " + place.apply(row);
    }

    private DecimalMark mark(int row) {
        return MARKS[marks[row]];
    }

    private int count(DecimalMark mark) {
        return markCounts[mark.ordinal()];
    }
}

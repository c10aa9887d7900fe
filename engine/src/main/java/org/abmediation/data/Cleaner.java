package org.abmediation.data;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.abmediation.data.MissingValues.Match;
import org.jspecify.annotations.Nullable;

/** Reads a column as its author meant it: missing words and declared codes become gaps, and dates become days. */
final class Cleaner {
    private final MissingValues missing;
    private final Set<String> entriesUsed = new HashSet<>();

    /**
     * A column as it was given, and as it is used.
     *
     * @param days whether its text was dates
     */
    record Cleaned(Column given, Column column, boolean days) {
        /** How the gaps among some rows were written, where they were not simply empty. */
        List<String> gapWords(int[] rows) {
            return Arrays.stream(rows)
                    .filter(column::isMissing)
                    .mapToObj(given::text)
                    .filter(Objects::nonNull)
                    .distinct()
                    .toList();
        }

        /** The first of the usual words that left a gap among groups, in some rows. */
        Optional<String> possibleLevel(int[] rows) {
            return column instanceof TextColumn
                    ? gapWords(rows).stream().filter(MissingValues::isUsualWord).findFirst()
                    : Optional.empty();
        }
    }

    Cleaner(MissingValues missing) {
        this.missing = missing;
    }

    /** A column that is marked as categorical stays text, so that 1.1 and 1.10, or two dates, stay two groups. */
    Cleaned clean(Column given, boolean mediator, boolean categorical, IntFunction<String> rowLabel) {
        if (given instanceof NumberColumn
                && missing.codes().isEmpty()
                && missing.keptWords().isEmpty()) {
            return new Cleaned(given, given, false);
        }
        List<String> codes = matches(missing.codes(), given, mediator).stream()
                .map(Match::text)
                .toList();
        List<Match> kept = matches(missing.keptWords(), given, mediator);
        if (given instanceof NumberColumn numbers) {
            return new Cleaned(given, codes.isEmpty() ? given : without(numbers, numbers(codes)), false);
        }
        TextColumn text = (TextColumn) given;
        if (!categorical) {
            // NA may be a region in one column, and yet a gap among the numbers of the next.
            TextColumn bare = without(text, codes, kept.stream().filter(Match::named));
            boolean hadGapWords =
                    IntStream.range(0, text.size()).anyMatch(row -> bare.isMissing(row) != text.isMissing(row));
            if (hadGapWords && bare.firstWordRow() < 0) {
                double[] values = IntStream.range(0, bare.size())
                        .mapToDouble(row -> TextColumn.parse(bare.text(row)))
                        .toArray();
                return new Cleaned(given, new NumberColumn(given.name(), values), false);
            }
            NumberColumn days = Dates.days(bare, rowLabel);
            if (days != null) {
                return new Cleaned(given, days, true);
            }
        }
        return new Cleaned(given, without(text, codes, kept.stream()), false);
    }

    /** The entries that have held for no column so far. */
    List<String> unusedEntries() {
        return Stream.concat(missing.codes().stream(), missing.keptWords().stream())
                .filter(entry -> !entriesUsed.contains(entry))
                .toList();
    }

    private List<Match> matches(List<String> entries, Column column, boolean mediator) {
        List<Match> matches = MissingValues.matches(entries, column.name(), mediator);
        matches.forEach(match -> entriesUsed.add(match.entry()));
        return matches;
    }

    private static NumberColumn without(NumberColumn column, double[] codes) {
        double[] values = column.values().clone();
        for (int row = 0; row < values.length; row++) {
            values[row] = isAmong(values[row], codes) ? Double.NaN : values[row];
        }
        return new NumberColumn(column.name(), values);
    }

    private static TextColumn without(TextColumn column, List<String> codes, Stream<Match> kept) {
        Set<String> keptWords = kept.map(Match::text).collect(Collectors.toSet());
        double[] numbers = numbers(codes);
        @Nullable String[] values = new String[column.size()];
        for (int row = 0; row < values.length; row++) {
            String text = column.text(row);
            boolean gap = text == null
                    || codes.contains(text)
                    || (MissingValues.isUsualWord(text) && !keptWords.contains(text))
                    || (numbers.length > 0 && isAmong(TextColumn.parse(text), numbers));
            values[row] = gap ? null : text;
        }
        return new TextColumn(column.name(), values);
    }

    private static double[] numbers(List<String> codes) {
        return codes.stream()
                .mapToDouble(code -> TextColumn.parse(code.replace(',', '.').replace('−', '-')))
                .filter(Double::isFinite)
                .toArray();
    }

    private static boolean isAmong(double value, double[] codes) {
        for (double code : codes) {
            if (code == value) {
                return true;
            }
        }
        return false;
    }
}

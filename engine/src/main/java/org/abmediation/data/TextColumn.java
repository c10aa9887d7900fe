package org.abmediation.data;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Text, with null or a blank where a value is missing. Booleans are "false" and "true". */
public record TextColumn(String name, @Nullable String[] values) implements Column {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?\\d++)?");

    @Override
    public int size() {
        return values.length;
    }

    @Override
    public boolean isMissing(int row) {
        return text(row) == null;
    }

    @Override
    public @Nullable String text(int row) {
        String value = values[row];
        return value == null || value.isBlank() ? null : value.strip();
    }

    /** The decimal number that a text spells, or NaN. */
    public static double parse(@Nullable String text) {
        return text != null && NUMBER.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
    }

    /** The first row with text that is no number, or -1. */
    public int firstWordRow() {
        return IntStream.range(0, size())
                .filter(row -> !isMissing(row) && Double.isNaN(parse(text(row))))
                .findFirst()
                .orElse(-1);
    }

    /** Whether this looks like numbers with some stray text among them, such as {@code <LOD}. */
    public boolean hasStrayText() {
        Set<String> numbers = new HashSet<>();
        Set<String> words = new HashSet<>();
        int numberLead = 0;
        for (int row = 0; row < size(); row++) {
            String text = text(row);
            if (text != null) {
                boolean word = Double.isNaN(parse(text));
                (word ? words : numbers).add(text);
                numberLead += word ? -1 : 1;
            }
        }
        return !words.isEmpty() && (numberLead >= 0 || numbers.size() > words.size());
    }
}

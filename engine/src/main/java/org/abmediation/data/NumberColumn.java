package org.abmediation.data;

import org.jspecify.annotations.Nullable;

/** Numbers, with NaN where a value is missing. */
public record NumberColumn(String name, double[] values) implements Column {
    @Override
    public int size() {
        return values.length;
    }

    @Override
    public boolean isMissing(int row) {
        return Double.isNaN(values[row]);
    }

    @Override
    public @Nullable String text(int row) {
        return isMissing(row) ? null : Words.number(values[row]);
    }
}

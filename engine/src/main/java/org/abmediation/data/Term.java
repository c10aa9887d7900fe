package org.abmediation.data;

import org.jspecify.annotations.Nullable;

/**
 * One coded column of a regression model.
 *
 * @param column the user's column that it comes from
 * @param level the level that this 0/1 term marks, or null for a number column
 */
public record Term(String column, @Nullable String level, double[] values) {
    /** The same term on some of its rows. */
    public Term subset(int[] rows) {
        return new Term(column, level, Rows.pick(values, rows));
    }
}

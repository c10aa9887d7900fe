package org.abmediation.report;

import org.abmediation.result.Fields;
import org.abmediation.result.ResultTable.Row;

/** A confidence interval; NaN where there is none. */
record Interval(double lower, double upper) {
    /** The percentile interval of a bootstrap's row. */
    static Interval of(Row row) {
        return new Interval(row.number(Fields.CI_LOWER), row.number(Fields.CI_UPPER));
    }

    boolean exists() {
        return !Double.isNaN(lower) && !Double.isNaN(upper);
    }

    boolean holdsZero() {
        return lower <= 0 && upper >= 0;
    }

    String text() {
        return Numbers.interval(lower, upper);
    }
}

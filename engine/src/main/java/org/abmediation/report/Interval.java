package org.abmediation.report;

/** A confidence interval; NaN where there is none. */
record Interval(double lower, double upper) {
    static final Interval NONE = new Interval(Double.NaN, Double.NaN);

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
